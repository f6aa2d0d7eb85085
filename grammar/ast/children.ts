import type { Annotation, Declaration } from "./declarations";
import type { Expression, MatchCase, Member, Parameter, UpdateCase } from "./expressions";
import type { Selector } from "./selectors";
import type { FieldTypeNode, TypeNode, TypeParameter } from "./types";

/**
 * The expressions directly inside an expression, in source order (but the branches of `unless` are swapped).
 * The names of types, namespaces and annotations are not expressions. A `fun` gives its lambda.
 */
export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "constant":
    case "number":
    case "regex":
    case "temporal":
    case "reference":
    case "unimplemented":
      return [];
    case "template":
      return [...expression.parts];
    case "array":
      return expression.items.flatMap((item) => [item.value, ...optional(item.condition)]);
    case "arrayCons":
      return [expression.head, expression.tail];
    case "object":
      return expression.members.flatMap(inMember);
    case "objectCons":
      return [...inMember(expression.head), expression.tail];
    case "lambda":
      return [
        ...expression.typeParameters.flatMap(inTypeParameter),
        ...expression.parameters.flatMap(inParameter),
        ...inType(expression.returnType),
        expression.body,
      ];
    case "call": {
      const before = expression.infix ? 1 : 0;
      return [
        ...expression.arguments.slice(0, before),
        expression.callee,
        ...expression.typeArguments.flatMap(inType),
        ...expression.arguments.slice(before),
      ];
    }
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "as":
    case "is":
      return [expression.value, ...inType(expression.type)];
    case "if":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "block":
      return [...expression.declarations.flatMap(inDeclaration), expression.body];
    case "match":
      return [expression.subject, ...expression.cases.flatMap(inMatchCase)];
    case "update":
      return [expression.subject, ...expression.cases.flatMap(inUpdateCase)];
    case "select":
      return [expression.target, ...inSelector(expression.selector)];
  }
}

function optional(expression: Expression | undefined): Expression[] {
  return expression ? [expression] : [];
}

function inMember(member: Member): Expression[] {
  const key = member.kind === "pair" ? [member.key.name, ...(member.key.attributes ?? []).flatMap(inMember)] : [];
  return [...key, member.value, ...optional(member.condition)];
}

function inAnnotation(annotation: Annotation): Expression[] {
  return annotation.arguments.map((argument) => argument.value);
}

function inParameter({ annotations, type, defaultValue }: Parameter): Expression[] {
  return [...annotations.flatMap(inAnnotation), ...inType(type), ...optional(defaultValue)];
}

function inDeclaration(declaration: Declaration): Expression[] {
  const annotations = declaration.annotations.flatMap(inAnnotation);
  switch (declaration.kind) {
    case "var":
      return [...annotations, ...inType(declaration.type), declaration.value];
    case "fun":
      return [...annotations, declaration.definition];
    case "type":
      return [...annotations, ...declaration.typeParameters.flatMap(inTypeParameter), ...inType(declaration.type)];
    default:
      return annotations;
  }
}

function inMatchCase({ pattern, body }: MatchCase): Expression[] {
  switch (pattern.kind) {
    case "equal":
      return [pattern.value, body];
    case "type":
      return [...inType(pattern.type), body];
    case "regex":
      return [pattern.regex, body];
    case "guard":
      return [pattern.condition, body];
    default:
      return [body];
  }
}

function inUpdateCase({ path, condition, body }: UpdateCase): Expression[] {
  return [...path.map((step) => step.selector), ...optional(condition), body];
}

function inSelector(selector: Selector): Expression[] {
  if (selector.kind === "dynamic") return [selector.value];
  if (selector.kind === "filter") return [selector.condition];
  return "name" in selector ? [selector.name] : [];
}

function inTypeParameter({ bound }: TypeParameter): Expression[] {
  return inType(bound);
}

function inFieldType(field: FieldTypeNode): Expression[] {
  return [...field.attributes.flatMap(inFieldType), ...inType(field.type)];
}

/** A type holds expressions only in its metadata. */
function inType(type: TypeNode | undefined): Expression[] {
  switch (type?.kind) {
    case undefined:
    case "literalType":
      return [];
    case "namedType":
      return type.arguments.flatMap(inType);
    case "objectType":
      return type.fields.flatMap(inFieldType);
    case "functionType":
      return [
        ...type.typeParameters.flatMap(inTypeParameter),
        ...type.parameters.flatMap((parameter) => inType(parameter.type)),
        ...inType(type.result),
      ];
    case "unionType":
    case "intersectionType":
      return type.members.flatMap(inType);
    case "selectedType":
      return inType(type.target);
    case "metadataType":
      return [...inType(type.base), ...type.metadata.flatMap(inMember)];
  }
}
