/* global addToLibrary, Module, HEAPU8 */
// Emscripten links these to the declarations in surroundings.hpp.
addToLibrary({
  koine_print: (text, size) => Module.takeOutput(HEAPU8.subarray(text, text + size)),
  koine_is_stopped: () => Module.isStopped(),
});
