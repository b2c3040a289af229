"""The JSON Schemas accept the project's own files, and refuse mistakes. `./dev e2e` runs this."""

import json
import unittest
from pathlib import Path

import jsonschema
import yaml

ROOT = Path(__file__).parents[2]


def errors(kind, text):
    schema = json.loads((ROOT / "schemas" / f"{kind}.schema.json").read_text())
    jsonschema.Draft7Validator.check_schema(schema)
    return [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(yaml.safe_load(text))]


class Schemas(unittest.TestCase):
    def test_own_files(self):
        for kind in "dialect", "locale":
            files = [*ROOT.glob(f"{kind}s/*.yaml"), *ROOT.glob(f"examples/*/{kind}s/*.yaml")]
            self.assertGreater(len(files), 3)
            for file in files:
                self.assertEqual(errors(kind, file.read_text()), [], file)

    def test_mistakes(self):
        for line in "forms: {whlie: x}", "rules: {scope: file}", "operators: {'/': share}", "functions: {size: n}":
            self.assertTrue(errors("dialect", f"name: mine\n{line}"), line)
        for line in "keywords: {iff: si}", "decimal_comma: 1", "methods: {push: {a: b}}":
            self.assertTrue(errors("locale", f"code: fr\n{line}"), line)


unittest.main()
