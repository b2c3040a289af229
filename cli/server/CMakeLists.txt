pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)
find_program(NPM npm REQUIRED)

set(page ${PROJECT_SOURCE_DIR}/cli/page)
file(GLOB page_sources CONFIGURE_DEPENDS ${page}/src/* ${page}/bundle.js ${PROJECT_SOURCE_DIR}/examples/*.*)
add_custom_command(OUTPUT ${page}/node_modules/.package-lock.json
                   COMMAND ${NPM} ci --silent --no-audit --no-fund
                   DEPENDS ${page}/package-lock.json WORKING_DIRECTORY ${page})
add_custom_command(OUTPUT page_files.cpp
                   COMMAND ${NPM} run --silent bundle ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp
                   DEPENDS ${page}/node_modules/.package-lock.json ${page_sources} WORKING_DIRECTORY ${page})

koine_layer(koine_server FOLDERS ../server USES koine_cli HIDES PkgConfig::HTTPLIB nlohmann_json::nlohmann_json Threads::Threads)
add_executable(koine_serve main.cpp page_files.cpp)
target_link_libraries(koine_serve PRIVATE koine_server)
set_target_properties(koine_serve PROPERTIES OUTPUT_NAME koine-serve RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
