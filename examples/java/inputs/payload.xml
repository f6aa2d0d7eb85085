<account id="A-17">
  <name>Nordlys Cykler</name>
  <phone>555-0101</phone>
  <phone>555-0102</phone>
</account>
