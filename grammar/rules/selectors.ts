import type { Expression, NameSelector, Selection, Selector, WholeSelector } from "../ast";
import * as T from "../lexer/tokens";
import { startsNamespace } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { fieldName, type FieldName } from "./names";
import { expression } from "./operators";

type Mark = "" | "*" | "&" | "@" | "*@" | "^" | "#";

const WITH_NAME: Partial<Record<Mark, NameSelector["kind"]>> = {
  "": "field",
  "*": "fields",
  "&": "pairs",
  "@": "attribute",
  "*@": "attributes",
  "^": "metadata",
};

const WITHOUT_NAME: Partial<Record<Mark, WholeSelector["kind"]>> = {
  "*": "allFields",
  "@": "allAttributes",
  "^": "allMetadata",
  "#": "namespace",
};

export function selection($: Parser, value: Expression, first: T.Token): Selection {
  let target = value;
  const selector = $.or<Selector>(0, [
    { ALT: () => $.call(bracketSelector) },
    {
      ALT: () => {
        $.take(T.Dot);
        return $.call(dotSelector);
      },
    },
    {
      ALT: () => {
        $.take(T.DotDot);
        const descendants: Selector = { kind: "descendants" };
        const span = $.from(first);
        const inner = $.option(0, {
          GATE: () => !$.next.spaced && startsDotSelector($.next),
          DEF: () => $.call(dotSelector),
        });
        if (inner) target = { kind: "select", target, selector: descendants, modifier: undefined, span };
        return inner ?? descendants;
      },
    },
  ]);
  const modifier = $.option(1, { GATE: () => !$.next.spaced, DEF: () => $.takeOneOf(1, [T.Question, T.Bang]).image });
  return { kind: "select", target, selector, modifier: modifier as Selection["modifier"], span: $.from(first) };
}

function startsDotSelector(token: T.Token): boolean {
  return [T.Name, T.OpenQuote, ...T.SELECTOR_MARKS].some((type) => T.is(token, type));
}

export function selectorMark($: Parser): Mark {
  const mark = $.takeOneOf(0, T.SELECTOR_MARKS).image;
  const at = $.option(0, { GATE: () => mark === "*" && !$.next.spaced, DEF: () => $.take(T.At) });
  return (at ? "*@" : mark) as Mark;
}

function selectorOf($: Parser, mark: Mark, field: FieldName | undefined): Selector {
  const named = WITH_NAME[mark];
  if (field && named) return { kind: named, name: field.name, namespace: field.namespace };
  const whole = WITHOUT_NAME[mark];
  return whole ? { kind: whole } : $.expected(`the name of a field directly after \`${$.last.image}\``);
}

/** What follows a dot, with no space anywhere in it. */
export function dotSelector($: Parser): Selector {
  const mark = $.option(0, { GATE: () => !$.next.spaced, DEF: () => $.call(selectorMark) }) ?? "";
  const field = $.option(1, { GATE: () => !$.next.spaced && mark !== "#", DEF: () => $.call(fieldName) });
  return $.ACTION(() => selectorOf($, mark, field));
}

export function bracketSelector($: Parser): Selector {
  $.take(T.OpenBracket);
  const selector = $.or<Selector>(0, {
    ERR_MSG: "an index, a name or a range",
    DEF: [
      {
        ALT: () => {
          $.take(T.Question);
          return { kind: "filter", condition: $.call(expression) };
        },
      },
      { ALT: () => $.call(markedSelector) },
      { GATE: () => startsNamespace($.next), ALT: () => ({ kind: "field", ...$.call(fieldName) }) },
      { ALT: () => ({ kind: "dynamic", value: $.call(computedName) }) },
    ],
  });
  $.take(T.CloseBracket);
  return selector;
}

/** In brackets, a string in quotes is the whole name, unless it `mayGoOn`. */
export function computedName($: Parser, mayGoOn = false): Expression {
  const first = $.next;
  const name = $.call(expression);
  $.ACTION(() => {
    const goesOn = T.is(first, T.OpenQuote) && first.image !== "`" && first.closer !== $.last;
    if (goesOn && !mayGoOn) {
      $.fail("A selector that starts with a string and goes on needs parentheses: `[(…)]`", first);
    }
  });
  return name;
}

/** In brackets, a bare name after `&` is a variable, but after any other mark it is the field's own name. */
export function markedSelector($: Parser): Selector {
  const mark = $.call(selectorMark);
  const isFieldName = (): boolean => startsNamespace($.next) || (mark !== "&" && T.is($.next.next, T.CloseBracket));
  const field = $.option(0, {
    GATE: () => mark !== "#",
    DEF: () =>
      $.or<FieldName>(0, [
        { GATE: isFieldName, ALT: () => $.call(fieldName) },
        { ALT: () => ({ name: $.call(computedName, mark === "&"), namespace: undefined }) },
      ]),
  });
  return $.ACTION(() => selectorOf($, mark, field));
}
