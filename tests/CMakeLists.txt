find_package(Catch2 2.13 REQUIRED)
find_package(nlohmann_json REQUIRED)

include(Catch)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp unit/*.cpp embed/*.cpp released/*.cpp)
if(NOT KOINE_PLAYGROUND)
    list(FILTER sources EXCLUDE REGEX unit/access)
endif()
add_executable(koine_tests ${sources})
target_link_libraries(koine_tests PRIVATE koine koine_classroom Catch2::Catch2
                      Threads::Threads nlohmann_json::nlohmann_json)
target_include_directories(koine_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(koine_tests PRIVATE $<TARGET_NAME_IF_EXISTS:koine_server>)
target_compile_definitions(koine_tests PRIVATE KOINE_ROOT="${PROJECT_SOURCE_DIR}"
                           KOINE_BINARY="$<TARGET_FILE:koine_program>")
target_compile_options(koine_tests PRIVATE -O0)
target_precompile_headers(koine_tests PRIVATE <catch2/catch.hpp> <filesystem> <fstream> <map> <unordered_map>)
set_target_properties(koine_tests PROPERTIES UNITY_BUILD ${KOINE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
add_dependencies(koine_tests koine_program)

# Tests are found by reading these files, so a change to them has to find the tests anew.
file(GLOB_RECURSE listed CONFIGURE_DEPENDS programs/* cases/* ${PROJECT_SOURCE_DIR}/docs/*.md)
set_property(TARGET koine_tests APPEND PROPERTY LINK_DEPENDS ${listed})
if(KOINE_SANITIZE)
    catch_discover_tests(koine_tests TEST_SPEC "~[heavy]")
else()
    catch_discover_tests(koine_tests)
endif()
