%dw 2.0
output application/flatfile schemaPath="shipments.ffd"
---
{
  Header: { depot: payload.depot, date: payload.date },
  Shipment: payload.orders map {
    Consignee: { name: $.customer, postcode: $.postcode },
    Parcel: $.parcels
  },
  Trailer: { parcels: sizeOf(payload.orders flatMap $.parcels) }
}
