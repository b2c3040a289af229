# This file makes the folder a course, so that the dialects/ and locales/ beside it are found by name.
format: 1
