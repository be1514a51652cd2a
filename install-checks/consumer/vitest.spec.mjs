import * as library from "@steadfast/cli/library";
import { test } from "vitest";
import suite from "./suite.cjs";

suite(test, library);
