<?xml version='1.0' encoding='UTF-8'?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <bill:CreateInvoice xmlns:bill="urn:example:billing" order="A-1042">
      <bill:customer>Almeida &amp; Filhos</bill:customer>
      <bill:item sku="TEA-250">12.60</bill:item>
      <bill:item sku="POT-01">27.95</bill:item>
      <bill:total currency="EUR">40.55</bill:total>
      <bill:note><![CDATA[Ring twice <side door>]]></bill:note>
    </bill:CreateInvoice>
  </soap:Body>
</soap:Envelope>