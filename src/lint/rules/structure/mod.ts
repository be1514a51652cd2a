import type { Rule } from "../../rule.ts";
import { additionalOperations } from "./additional_operations.ts";
import { bodyParameters } from "./body_parameters.ts";
import { componentName } from "./component_name.ts";
import { documentSchema } from "./document_schema.ts";
import { duplicateKeys } from "./duplicate_keys.ts";
import { encodingCombination } from "./encoding_combination.ts";
import { exampleProduces } from "./example_produces.ts";
import { exampleValueClash } from "./example_value_clash.ts";
import { formDataConsumes } from "./form_data_consumes.ts";
import { identicalPaths } from "./identical_paths.ts";
import { ignoredHeader } from "./ignored_header.ts";
import { invalidRef } from "./invalid_ref.ts";
import { linkParameters } from "./link_parameters.ts";
import { linkTarget } from "./link_target.ts";
import { mediaTypeKey } from "./media_type_key.ts";
import { noRequestBody } from "./no_request_body.ts";
import { nullBodyStatus } from "./null_body_status.ts";
import { openapiVersion } from "./openapi_version.ts";
import { operationIdUnique } from "./operation_id_unique.ts";
import { operationParameters } from "./operation_parameters.ts";
import { operationResponses } from "./operation_responses.ts";
import { parameterQuestionMark } from "./parameter_question_mark.ts";
import { parameterStyle } from "./parameter_style.ts";
import { parser } from "./parser.ts";
import { pathDeclarations } from "./path_declarations.ts";
import { pathFragment } from "./path_fragment.ts";
import { pathParams } from "./path_params.ts";
import { pathQuery } from "./path_query.ts";
import { querystringParameter } from "./querystring_parameter.ts";
import { redirectLocation } from "./redirect_location.ts";
import { refTargetKind } from "./ref_target_kind.ts";
import { runtimeExpression } from "./runtime_expression.ts";
import { securityDefined } from "./security_defined.ts";
import { securityScopes } from "./security_scopes.ts";
import { serverUrl } from "./server_url.ts";
import { serverVariables } from "./server_variables.ts";
import { statusCodeQuoted } from "./status_code_quoted.ts";
import { successResponse } from "./success_response.ts";
import { tagParent } from "./tag_parent.ts";
import { tagsUniqueness } from "./tags_uniqueness.ts";

export const STRUCTURE_RULES: readonly Rule[] = [
  parser,
  duplicateKeys,
  openapiVersion,
  documentSchema,
  invalidRef,
  refTargetKind,
  componentName,
  pathParams,
  pathDeclarations,
  identicalPaths,
  pathQuery,
  pathFragment,
  parameterQuestionMark,
  operationIdUnique,
  operationParameters,
  parameterStyle,
  ignoredHeader,
  noRequestBody,
  operationResponses,
  successResponse,
  statusCodeQuoted,
  nullBodyStatus,
  redirectLocation,
  mediaTypeKey,
  linkParameters,
  linkTarget,
  runtimeExpression,
  exampleValueClash,
  securityDefined,
  securityScopes,
  serverVariables,
  serverUrl,
  tagsUniqueness,
  bodyParameters,
  formDataConsumes,
  exampleProduces,
  querystringParameter,
  additionalOperations,
  encodingCombination,
  tagParent,
];
