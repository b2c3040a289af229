# ICU's own build wants native tools to make its data. Koine cuts the data that ICU ships, so the code is enough.
cmake_minimum_required(VERSION 3.25)
project(icu LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)
add_compile_definitions(U_STATIC_IMPLEMENTATION U_ENABLE_DYLOAD=0 UCONFIG_NO_FILE_IO=1 UCONFIG_NO_IDNA=1 UCONFIG_NO_MF2=1
                          UCONFIG_NO_TRANSLITERATION=1)
include_directories(${ICU_SOURCE}/common ${ICU_SOURCE}/i18n)

file(GLOB common ${ICU_SOURCE}/common/*.cpp)
add_library(icuuc STATIC ${common})
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION)

# Alphabets, plurals, patterns and look-alikes. The rest is five times as much to compile.
set(parts *coll* ucol_res bocsu coleitr sortkey *plur* measunit number_decimalquantity number_utils double-conversion* decNumber decContext
          regex* rematch repattrn uspoof* scriptset ucln_in)
list(TRANSFORM parts REPLACE ".+" "${ICU_SOURCE}/i18n/\\0.cpp")
file(GLOB i18n ${parts})
add_library(icui18n STATIC ${i18n})
target_compile_definitions(icui18n PRIVATE U_I18N_IMPLEMENTATION)

install(TARGETS icuuc icui18n DESTINATION lib)
install(DIRECTORY ${ICU_SOURCE}/common/unicode ${ICU_SOURCE}/i18n/unicode DESTINATION include)
