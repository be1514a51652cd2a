import * as library from "@steadfast/cli/library";
import { test } from "node:test";
import suite from "./suite.cjs";

suite(test, library);
