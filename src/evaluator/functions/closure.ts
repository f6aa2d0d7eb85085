import type { Expression, Lambda, Parameter } from "../../../grammar";
import { type ParameterInfo, type Value, WeftFunction } from "../../values";
import { asCondition } from "../compile";
import { Frame } from "../frame";
import type { Scope } from "../scope";
import { chooseOverload, Definition } from "./definition";

const IMPLICIT_NAMES = ["$", "$$", "$$$"];

/** A script's function, with the frame where it was declared. */
export class Closure extends WeftFunction {
  /** The only overload, when arguments can go into its frame unchecked. */
  private readonly direct: Definition | undefined;

  constructor(
    private readonly overloads: readonly Definition[],
    private readonly home: Frame,
    checksTypes = true,
  ) {
    super();
    this.direct = overloads.length === 1 && (overloads[0].isUntyped || !checksTypes) ? overloads[0] : undefined;
  }

  get parameters(): readonly ParameterInfo[] {
    return this.overloads[0].describeParameters(this.home);
  }

  apply(args: readonly Value[]): Value {
    const { direct, home } = this;
    if (direct?.parameters.length === args.length) return direct.enter(Frame.of(home, home.run, args));
    const { definition, frame } = chooseOverload(this.overloads, home, args);
    return definition.enter(frame);
  }

  override call(first?: Value, second?: Value, third?: Value): Value {
    const { direct, home } = this;
    const offered = third !== undefined ? 3 : second !== undefined ? 2 : first !== undefined ? 1 : 0;
    if (direct && direct.parameters.length <= offered) {
      return direct.enter(new Frame(home, home.run, first, second, third));
    }
    const wanted = Math.max(...this.overloads.map(({ parameters }) => parameters.length));
    const args = [first, second, third].slice(0, Math.min(offered, wanted)) as Value[];
    // An implicit lambda has a parameter for all that any overload of its callee offers.
    if (direct?.dropsSurplus && !direct.parameters[offered]?.optional) while (args.length < wanted) args.push(null);
    return this.apply(args);
  }

  override test(first?: Value, second?: Value, third?: Value): boolean {
    const answer = this.call(first, second, third);
    return typeof answer === "boolean" ? answer : asCondition(answer, this.overloads[0].syntax.body);
  }

  override unchecked(): WeftFunction {
    return this.direct ? this : new Closure(this.overloads, this.home, false);
  }

  override defaultOf(index: number): Value | undefined {
    return this.overloads[0].parameters[index]?.defaultValue?.(this.home);
  }
}

function compileDefinition(definition: Definition, scope: Scope): (frame: Frame) => Closure {
  definition.compileBody(definition.compileSignature(scope));
  const overloads = [definition];
  return (frame) => new Closure(overloads, frame);
}

export function compileLambda(node: Lambda, scope: Scope): (frame: Frame) => Closure {
  return compileDefinition(new Definition("lambda", node), scope);
}

/** A function of `arity` arguments. `$`, `$$` and `$$$` name those that it does not name, which is all unless it is a lambda. */
export function compileCallback(node: Expression, arity: number, scope: Scope): (frame: Frame) => Closure {
  const names = IMPLICIT_NAMES.slice(0, arity);
  if (node.kind !== "lambda") return compileBodyOf(names, node, scope);
  const parameters = [...node.parameters, ...untypedParameters(names.slice(node.parameters.length), node)];
  return compileDefinition(new Definition("lambda", { ...node, parameters }, true), scope);
}

export function compileBodyOf(names: readonly string[], body: Expression, scope: Scope): (frame: Frame) => Closure {
  const syntax = { parameters: untypedParameters(names, body), typeParameters: [], body };
  return compileDefinition(new Definition("lambda", syntax, true), scope);
}

function untypedParameters(names: readonly string[], { span }: Expression): Parameter[] {
  return names.map((name) => ({ name, span, type: undefined, defaultValue: undefined, annotations: [] }));
}
