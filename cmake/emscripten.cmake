# The libraries that playground/browser/toolchain has built into /opt, under the names that they have elsewhere.
add_compile_options(-fwasm-exceptions)
# The parser and the compiler recurse, as deep as the nesting guard lets them. An overflow must trap, not overwrite.
add_link_options(-fwasm-exceptions -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=16MB -Wl,--stack-first)
include_directories(SYSTEM /opt/include)
set(CLI11_DIR /opt/share/cmake/CLI11)
set(nlohmann_json_DIR /opt/share/cmake/nlohmann_json)

function(built_library name)
    add_library(${name} INTERFACE IMPORTED)
    list(TRANSFORM ARGN REPLACE ".+" "/opt/lib/lib\\0.a")
    target_link_libraries(${name} INTERFACE ${ARGN})
endfunction()
built_library(Boost::headers)
built_library(ICU::uc icuuc)
built_library(ICU::i18n icui18n icuuc)
built_library(ICU::data icudata)
built_library(yaml-cpp yaml-cpp)
built_library(PkgConfig::GMP gmpxx gmp)
