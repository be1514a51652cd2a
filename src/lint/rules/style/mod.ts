import type { Rule } from "../../rule.ts";
import { apiServers } from "./api_servers.ts";
import { callbacksInCallbacks } from "./callbacks_in_callbacks.ts";
import { callbacksInWebhook } from "./callbacks_in_webhook.ts";
import { camelCaseProperties } from "./camel_case_properties.ts";
import { componentDescription } from "./component_description.ts";
import { contactProperties } from "./contact_properties.ts";
import { descriptionDuplication } from "./description_duplication.ts";
import { infoContact } from "./info_contact.ts";
import { infoDescription } from "./info_description.ts";
import { infoLicense } from "./info_license.ts";
import { licenseUrl } from "./license_url.ts";
import { missingExample } from "./missing_example.ts";
import { missingType } from "./missing_type.ts";
import { noAmbiguousPaths } from "./no_ambiguous_paths.ts";
import { noDeprecatedXmlAttribute } from "./no_deprecated_xml_attribute.ts";
import { noEvalInMarkdown } from "./no_eval_in_markdown.ts";
import { noHttpVerbsInPath } from "./no_http_verbs_in_path.ts";
import { noIllogicalComposition } from "./no_illogical_composition.ts";
import { noScriptTagsInMarkdown } from "./no_script_tags_in_markdown.ts";
import { openapiTags } from "./openapi_tags.ts";
import { openapiTagsAlphabetical } from "./openapi_tags_alphabetical.ts";
import { operation4xxResponse } from "./operation_4xx_response.ts";
import { operationDescription } from "./operation_description.ts";
import { operationId } from "./operation_id.ts";
import { operationIdValidInUrl } from "./operation_id_valid_in_url.ts";
import { operationSingularTag } from "./operation_singular_tag.ts";
import { operationSummary } from "./operation_summary.ts";
import { operationTagDefined } from "./operation_tag_defined.ts";
import { operationTags } from "./operation_tags.ts";
import { parameterDescription } from "./parameter_description.ts";
import { pathItemRefs } from "./path_item_refs.ts";
import { pathTrailingSlash } from "./path_trailing_slash.ts";
import { pathsKebabCase } from "./paths_kebab_case.ts";
import { serverNotExample } from "./server_not_example.ts";
import { serverTrailingSlash } from "./server_trailing_slash.ts";
import { serversInWebhook } from "./servers_in_webhook.ts";
import { tagDescription } from "./tag_description.ts";
import { unusedComponent } from "./unused_component.ts";

export const STYLE_RULES: readonly Rule[] = [
  apiServers,
  callbacksInCallbacks,
  callbacksInWebhook,
  camelCaseProperties,
  componentDescription,
  contactProperties,
  descriptionDuplication,
  infoContact,
  infoDescription,
  infoLicense,
  licenseUrl,
  missingExample,
  missingType,
  noAmbiguousPaths,
  noDeprecatedXmlAttribute,
  noEvalInMarkdown,
  noHttpVerbsInPath,
  noIllogicalComposition,
  noScriptTagsInMarkdown,
  openapiTags,
  openapiTagsAlphabetical,
  operation4xxResponse,
  operationDescription,
  operationId,
  operationIdValidInUrl,
  operationSingularTag,
  operationSummary,
  operationTagDefined,
  operationTags,
  parameterDescription,
  pathItemRefs,
  pathTrailingSlash,
  pathsKebabCase,
  serverNotExample,
  serverTrailingSlash,
  serversInWebhook,
  tagDescription,
  unusedComponent,
];
