{
  read: {
    item @(sku: "CHAIN-11"): "14",
    item @(sku: "TUBE-28"): "on order" as String {cdata: true}
  },
  checked: |2026-03-09|,
  every: |P7D|
}