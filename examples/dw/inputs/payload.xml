<stock warehouse="Leeds">
  <item sku="CHAIN-11">14</item>
  <item sku="TUBE-28"><![CDATA[on order]]></item>
</stock>
