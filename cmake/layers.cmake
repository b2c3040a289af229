# A layer is a library made of folders. It can include only its own headers and those of the layers that it USES,
# because each layer's include path holds nothing but links to its own folders.

add_library(koine_options INTERFACE)
target_compile_features(koine_options INTERFACE cxx_std_20)
target_compile_options(koine_options INTERFACE -Wall -Wextra -Wno-missing-field-initializers
                       $<$<BOOL:${KOINE_WARNINGS_AS_ERRORS}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overflows that cannot happen inside std::string.
    target_compile_options(koine_options INTERFACE -Wno-restrict -Wno-stringop-overflow)
endif()
if(KOINE_SANITIZE)
    target_compile_definitions(koine_options INTERFACE KOINE_STRESS_COLLECTOR _GLIBCXX_ASSERTIONS)
    target_compile_options(koine_options INTERFACE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_link_options(koine_options INTERFACE -fsanitize=address,undefined)
endif()
if(KOINE_FUZZ)
    target_compile_options(koine_options INTERFACE -fsanitize=fuzzer-no-link)
endif()

function(koine_layer name)
    cmake_parse_arguments(LAYER "" "" "FOLDERS;USES;HIDES" ${ARGN})
    set(view ${PROJECT_BINARY_DIR}/layers/${name})
    set(sources)
    foreach(folder IN LISTS LAYER_FOLDERS)
        get_filename_component(path ${folder} ABSOLUTE)
        file(RELATIVE_PATH from_root ${PROJECT_SOURCE_DIR} ${path})
        get_filename_component(parent ${view}/${from_root} DIRECTORY)
        file(MAKE_DIRECTORY ${parent})
        file(CREATE_LINK ${path} ${view}/${from_root} SYMBOLIC)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS ${path}/*.cpp)
        foreach(source IN LISTS found)
            cmake_path(GET source PARENT_PATH group)
            cmake_path(GET group FILENAME group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
        list(APPEND sources ${found})
    endforeach()
    list(FILTER sources EXCLUDE REGEX "main\\.cpp$")

    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden
                          UNITY_BUILD ${KOINE_UNITY} UNITY_BUILD_MODE GROUP)
    target_include_directories(${name} PUBLIC ${view})
    target_link_libraries(${name} PUBLIC koine_options ${LAYER_USES} PRIVATE ${LAYER_HIDES})
    target_precompile_headers(${name} PRIVATE <algorithm> <deque> <filesystem> <functional> <map> <memory> <optional>
                              <set> <span> <string> <unordered_map> <unordered_set> <variant> <vector>)
endfunction()
