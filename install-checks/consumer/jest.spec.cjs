require("./suite.cjs")(test, require("@steadfast/cli/library"));
