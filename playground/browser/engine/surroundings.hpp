// What the JavaScript around the engine does for it. surroundings.js passes these on to the page's worker.
#pragma once

#include <cstddef>

extern "C" {

void koine_print(const char* text, size_t size);
/// Called every few milliseconds of a run.
bool koine_is_stopped();
}
