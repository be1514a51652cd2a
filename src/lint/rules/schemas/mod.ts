import type { Rule } from "../../rule.ts";
import { arrayItems } from "./array_items.ts";
import { discriminatorMapping } from "./discriminator_mapping.ts";
import { discriminatorProperty } from "./discriminator_property.ts";
import { duplicateIdentifier } from "./duplicate_identifier.ts";
import { duplicatedEntryInEnum } from "./duplicated_entry_in_enum.ts";
import { encodingProperty } from "./encoding_property.ts";
import { impossibleSchema } from "./impossible_schema.ts";
import { keywordTypeMismatch } from "./keyword_type_mismatch.ts";
import { noRefSiblings } from "./no_ref_siblings.ts";
import { nullableTypeSibling } from "./nullable_type_sibling.ts";
import { readWriteOnly } from "./read_write_only.ts";
import { refCycle } from "./ref_cycle.ts";
import { requiredPropertyDefined } from "./required_property_defined.ts";
import { typedEnum } from "./typed_enum.ts";
import { unknownKeyword } from "./unknown_keyword.ts";
import { validDefault } from "./valid_default.ts";
import { validMediaExample } from "./valid_media_example.ts";
import { validPattern } from "./valid_pattern.ts";
import { validSchema } from "./valid_schema.ts";
import { validSchemaExample } from "./valid_schema_example.ts";
import { versionKeyword } from "./version_keyword.ts";
import { xmlNodeType } from "./xml_node_type.ts";

export const SCHEMA_RULES: readonly Rule[] = [
  arrayItems,
  discriminatorMapping,
  discriminatorProperty,
  duplicateIdentifier,
  duplicatedEntryInEnum,
  encodingProperty,
  impossibleSchema,
  keywordTypeMismatch,
  noRefSiblings,
  nullableTypeSibling,
  readWriteOnly,
  refCycle,
  requiredPropertyDefined,
  typedEnum,
  unknownKeyword,
  validDefault,
  validMediaExample,
  validPattern,
  validSchema,
  validSchemaExample,
  versionKeyword,
  xmlNodeType,
];
