import { list } from "../trial";

/**
 * The expressions of each sort. `«Sort»` is a hole for another expression, and `«Sort x:Other»` one in which `x` is a
 * variable of the sort `Other` (or, with no sort, not to be used). `ORDERS` selects the orders of the input.
 */
export const FORMS: Readonly<Record<string, { leaves: string[]; branches: string[] }>> = {
  Number: {
    leaves: list`0 ¦ 1 ¦ 2 ¦ 3 ¦ 10 ¦ 2.5 ¦ 0.10 ¦ (-4) ¦ ORDERS[0].id ¦ ORDERS[-1].price`,
    branches: list`
      «Order».id ¦ «Order».price ¦ («Order».price as Number) ¦ («Number» + «Number») ¦ («Number» - «Number») ¦ («Number» * «Number»)
      («Number» / 4) ¦ («Number» / 3) ¦ («Number» mod 3) ¦ (-«Number») ¦ round(«Number») ¦ floor(«Number») ¦ abs(«Number») ¦ («Number» pow 2)
      sizeOf(«Array») ¦ sizeOf(«String») ¦ sizeOf(«Object») ¦ sum(«Numbers») ¦ avg(«Numbers» + 1) ¦ (max(«Numbers») default 0)
      («Numbers»[0] default 0) ¦ («Numbers» reduce (n, total = 0) -> «Number n:Number total:Number») ¦ («String» indexOf "a")
      («Orders» sumBy «Number $:Order») ¦ («Orders» countBy «Boolean $:Order») ¦ «Date».month ¦ daysBetween(«Date», «Date»)
      («Number» as String {format: "0.00"} as Number) ¦ (try(() -> «String» as Number) orElse 0)`,
  },
  String: {
    leaves: list`"" ¦ "a" ¦ "name" ¦ "Ada" ¦ "x-y z" ¦ "1" ¦ ORDERS[0].name`,
    branches: list`
      «Order».name ¦ («Order».note default "none") ¦ («Order».@ref default "r") ¦ («Order».name.@lang default "-") ¦ («String» ++ «String»)
      («String» ++ «Number») ¦ "$(«String»):$(«Number»)" ¦ upper(«String») ¦ lower(«String») ¦ trim(«String») ¦ capitalize(«String»)
      camelize(«String») ¦ («Number» as String) ¦ («Boolean» as String) ¦ («Number» as String {format: "#,##0.00"}) ¦ («Key» as String)
      («Date» as String {format: "d MMM yyyy"}) ¦ («Strings» joinBy "|") ¦ («Numbers» joinBy "") ¦ («String» replace /[aeiou]/ with «String»)
      («String» replace " " with "_") ¦ («String»[0 to 1] default "") ¦ («String»[-1 to 0] default "") ¦ («Strings»[-1] default "")
      («String» substringBefore " ") ¦ leftPad(«String», 5, "0") ¦ (typeOf(«Any») as String) ¦ write(«Any», "application/json")
      write({r: «Object»}, "application/xml") ¦ («Strings» reduce (s, all = "") -> «String s:String all:String») ¦ «Key»`,
  },
  /** What a key is made from. Most are fit for XML. */
  Name: {
    leaves: list`"a" ¦ "name" ¦ true`,
    branches: list`«Key» ¦ «Boolean» ¦ "k$(«Number»)" ¦ ("k" ++ («String» replace /\W/ with "")) ¦ «String» ¦ typeOf(«Any»)`,
  },
  Key: {
    leaves: list`("id" as Key) ¦ keysOf(ORDERS[0])[1]`,
    branches: list`(keysOf(«Object»)[0] default "k") ¦ («Name» as Key) ¦ (entriesOf(«Order»)[2].key)`,
  },
  Boolean: {
    leaves: list`true ¦ false ¦ ORDERS[0].paid`,
    branches: list`
      («Order».paid as Boolean) ¦ «Order».note? ¦ («Number» > «Number») ¦ («Number» <= «Number») ¦ («Number» == «Number») ¦ («Number» ~= «String»)
      («String» == «String») ¦ («String» < «String») ¦ («Key» == «String») ¦ («Key» ~= «String») ¦ («Any» == «Any») ¦ («Any» != null)
      («Date» < «Date») ¦ («Boolean» and «Boolean») ¦ («Boolean» or «Boolean») ¦ (not «Boolean») ¦ isEmpty(«Array») ¦ isEmpty(«Order».note)
      isBlank(«String») ¦ («Any» is String) ¦ («Any» is Object) ¦ («Strings» contains «String») ¦ («Numbers» contains «Number»)
      («String» contains «String») ¦ («String» startsWith «String») ¦ («String» matches /\w+/) ¦ («Orders» some «Boolean $:Order»)
      («Numbers» every «Boolean $:Number») ¦ (keysOf(«Object») contains «Key») ¦ «Object»[«String»]?`,
  },
  Date: {
    leaves: list`|2020-02-29| ¦ (ORDERS[0].day as Date)`,
    branches: list`
      («Order».day as Date) ¦ («Order».day as Date {format: "yyyy-MM-dd"}) ¦ («Date» + |P1M|) ¦ («Date» - |P10D|) ¦ max([«Date», «Date»])
      ((«Date» ++ |23:30:00Z| then $ >> |+02:00|) as Date) ¦ («Date» as Date {format: "dd.MM.yyyy"})`,
  },
  Numbers: {
    leaves: list`[] ¦ [3, 1, 2] ¦ (1 to 3) ¦ ORDERS.id`,
    branches: list`
      [«Number», «Number»] ¦ («Orders».price default []) ¦ («Orders» map «Number $:Order $$:Number») ¦ («Numbers» map (n) -> «Number n:Number»)
      («Numbers» filter «Boolean $:Number») ¦ («Numbers» ++ «Numbers») ¦ («Numbers» -- «Numbers») ¦ («Numbers» + «Number») ¦ («Numbers» - «Number»)
      («Numbers» orderBy -$) ¦ («Numbers» distinctBy $) ¦ («Numbers»[1 to -1] default []) ¦ («Numbers» take 2) ¦ flatten([«Numbers», «Numbers»])`,
  },
  Strings: {
    leaves: list`[] ¦ ["id", "name"] ¦ ORDERS.name`,
    branches: list`
      [«String», («String») if («Boolean»)] ¦ («Orders».name default []) ¦ («Orders»..*tag default [] then flatten($)) ¦ («String» splitBy " ")
      («String» splitBy "") ¦ namesOf(«Object») ¦ keysOf(«Object») ¦ («Object» pluck «String $$:Key») ¦ («Orders» map (o) -> «String o:Order»)
      («Strings» filter «Boolean $:String») ¦ («Strings» distinctBy $) ¦ («Strings» orderBy «String $:String») ¦ («Strings» -- «Strings»)
      («Orders» flatMap «Strings $:Order») ¦ flatten(«String» scan /[a-z]/)`,
  },
  Order: {
    leaves: list`ORDERS[0] ¦ ORDERS[-1]`,
    branches: list`
      («Orders»[0] default ORDERS[0]) ¦ («Orders» maxBy «Number $:Order» default ORDERS[0]) ¦ («Order» - "note") ¦ («Order» ++ «Object»)
      («Order» update { case .name -> «String $:String» }) ¦ («Order» update { case p at .price if («Boolean») -> «Number p:Number» })
      («Order» update { case .note! -> «String» }) ¦ («Order» mergeWith {id: «Number»}) ¦ («Order» mapObject {($$): $}) ¦ {(«Order»)}
      («Order» update "price" with «Number») ¦ («Order» mask "name" with "*")`,
  },
  Orders: {
    leaves: list`ORDERS`,
    branches: list`
      («Orders» filter «Boolean $:Order $$:Number») ¦ («Orders» map (o, i) -> «Order o:Order i:Number») ¦ («Orders» orderBy «Number $:Order»)
      («Orders» orderBy $.name) ¦ («Orders» distinctBy «Any $:Order») ¦ («Orders» ++ «Orders») ¦ («Orders» - «Order») ¦ («Orders» << «Order»)
      («Orders»[?(«Boolean $:Order»)] default []) ¦ («Orders»[-1 to 0] default []) ¦ («Orders» drop 1) ¦ [«Order»]
      flatten(«Orders» groupBy «Number $:Order» pluck $) ¦ («Orders» partition «Boolean $:Order»).success`,
  },
  Object: {
    leaves: list`{} ¦ {a: 1, b: null} ¦ {name: "x", name: "y"}`,
    branches: list`
      «Order» ¦ {a: «Any», b: «Any»} ¦ {(«Name»): «Any»} ¦ {(«Key»): «Any»} ¦ {a: «Any», (b: «Any») if («Boolean»)} ¦ {(«Object»), z: «Any»}
      {a @(b: «String», c: «Number»): «Any»} ¦ {n#a: «Any»} ¦ {a @((«Order».@)): «Any»} ¦ {(«Orders» map {item: «Any $:Order $$:Number»})}
      («Object» ++ «Object») ¦ («Object» - «String») ¦ («Object» -- «Strings») ¦ («Object» -- «Object») ¦ («Object» mergeWith «Object»)
      («Object» mapObject (v, k, i) -> {(«Name k:Key i:Number»): «Any v:Any k:Key»}) ¦ («Object» mapObject «Object $:Any $$:Key»)
      («Object» filterObject (v, k) -> «Boolean v:Any k:Key») ¦ («Orders» groupBy «Name $:Order»)
      («Orders» groupBy $.id mapObject {"k$($$)": «Any $:Orders»}) ¦ («Orders» reduce (o, all = {}) -> all ++ «Object o:Order»)
      («Object» orderBy $$) ¦ («Object» distinctBy $$) ¦ («Order».&name default {}) ¦ («Object» mapLeafValues «Any $:Any»)`,
  },
  Array: {
    leaves: list`[] ¦ [1, "a", null]`,
    branches: list`
      «Numbers» ¦ «Strings» ¦ «Orders» ¦ [«Any», «Any»] ¦ («Orders» map «Object $:Order $$:Number») ¦ («Array» map «Any $:Any») ¦ («Array» ++ «Array»)
      («Array» filter «Boolean $:Any») ¦ («Array» distinctBy $) ¦ flatten(«Array») ¦ («Array» zip «Array») ¦ («Array» divideBy 2) ¦ valuesOf(«Object»)
      entriesOf(«Object») ¦ («Object» pluck «Any $:Any $$:Key») ¦ leftJoin(«Orders», «Orders», (l) -> l.id, (r) -> «Number r:Order»)`,
  },
  Any: {
    leaves: list`null ¦ 1 ¦ "a" ¦ ORDERS[0].note`,
    branches: list`
      «Number» ¦ «String» ¦ «Boolean» ¦ «Date» ¦ «Array» ¦ «Object» ¦ «Object» ¦ «Order».note ¦ «Order».more ¦ «Order».more.*tag ¦ «Order».name.@
      «Object».a ¦ «Object».*name ¦ «Object»[«String»] ¦ «Object»[«Key»] ¦ «Object»[0] ¦ «Object»..name ¦ «Array»[«Number»] ¦ «Array».name
      «Orders».@ref ¦ «Orders».more.tag ¦ («Any» default «Any») ¦ («Any» onNull «Any») ¦ («Any» then «Any $:Any»)
      («Any» match { case is String -> «Any $:String» case o is Object -> «Any o:Object» case is Array -> «Any $:Array» else -> «Any» })
      «Order».note[0 to 1] ¦ «Order».more..tag ¦ «Order».more.tag[0] ¦ «Order».more.*tag[?($ != "red")] ¦ «Array»[0 to 1] ¦ «Array».a[0].b
      («String» as Number default «Any») ¦ («Order».note as String default «Any») ¦ («Array» reduce «Any $:Any $$:Any») ¦ («Array» firstWith «Boolean $:Any»)
      map(«Array», (e) -> «Any e:Any») ¦ ((p, q = «Any p: q:») -> [p, q])(«Any») ¦ (using (u = «Order u:») «Any u:Order») ¦ [«Any» ~ «Array»] ¦ «Any».@ ¦ «Any».name
      read(write(«Object», "application/json"), "application/json")`,
  },
};

/** Forms of any sort, which `SORT` stands for. */
export const CONTROL_FORMS = list`
  (if («Boolean») «SORT» else «SORT») ¦ (do { var v = «Order v:» --- «SORT v:Order» }) ¦ (do { var w = «SORT w:» --- «SORT w:SORT» })
  (do { fun f(x, y = 1) = «SORT x:String y:Number» --- f(«String») }) ¦ (do { fun g(x: Number) = «SORT x:Number» --- g(«Number») })
  («String» match { case "Ada" -> «SORT» case s if (sizeOf(s) > 2) -> «SORT s:String» else -> «SORT» })`;

/** What real inputs put where a script expects something else. */
export const STRAYS = list`
  ORDERS[0].missing ¦ ORDERS[9].name ¦ ORDERS[0].note ¦ ORDERS.missing ¦ ORDERS[0].id ¦ ORDERS[0].name ¦ ORDERS[0].more ¦ ORDERS[0].more.tag ¦ ORDERS.price`;

export const IMPORTS: Readonly<Record<string, string>> = {
  "dw::core::Arrays": "firstWith sumBy countBy some every take drop partition divideBy leftJoin",
  "dw::core::Objects": "mergeWith",
  "dw::core::Strings": "capitalize camelize substringBefore leftPad",
  "dw::util::Tree": "mapLeafValues",
  "dw::util::Values": "update mask",
};
