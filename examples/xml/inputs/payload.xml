<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetOrderResponse xmlns="urn:example:shop">
      <order id="A-1042" currency="EUR">
        <customer>Almeida &amp; Filhos</customer>
        <line sku="TEA-250"><quantity>3</quantity><price>4.20</price></line>
        <line sku="POT-01"><quantity>1</quantity><price>27.95</price></line>
        <note><![CDATA[Ring twice <side door>]]></note>
      </order>
    </GetOrderResponse>
  </soap:Body>
</soap:Envelope>
