import { arrayType, kindType, type LibraryModule, orNull, recordType } from "../../../../src/values";
import { partFunctions } from "./parts";
import { testFunctions } from "./tests";

const [boolean, type] = [kindType("Boolean"), kindType("Type")];

const QName = recordType({ localName: kindType("String"), namespace: orNull(kindType("Namespace")) });
const Attribute = recordType({ name: QName, required: boolean, value: type });
const key = recordType({ name: QName, attributes: arrayType(Attribute) });
const Field = recordType({ key, required: boolean, repeated: boolean, value: type });
const FunctionParam = recordType({ paramType: type, optional: boolean });

export const library: LibraryModule = {
  summary: "Looking inside types.",
  functions: [...partFunctions, ...testFunctions],
  types: { Attribute, Field, FunctionParam, QName },
};
