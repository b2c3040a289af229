pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)
find_package(nlohmann_json REQUIRED)

set(page ${PROJECT_SOURCE_DIR}/playground/page)
file(GLOB page_sources CONFIGURE_DEPENDS ${page}/src/*.* ${page}/src/*/*.* ${page}/bundl*.js ${PROJECT_SOURCE_DIR}/tools/notices.mjs
     ${PROJECT_SOURCE_DIR}/examples/*.* ${PROJECT_SOURCE_DIR}/examples/playground/*)
add_custom_command(OUTPUT ${page}/node_modules/.package-lock.json
                   COMMAND npm ci --silent --no-audit --no-fund
                   DEPENDS ${page}/package-lock.json WORKING_DIRECTORY ${page})
add_custom_command(OUTPUT page_files.cpp notices.txt
                   COMMAND npm run --silent bundle ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp
                   DEPENDS ${page}/node_modules/.package-lock.json ${page_sources} WORKING_DIRECTORY ${page})

koine_layer(koine_server FOLDERS server USES koine_cli HIDES PkgConfig::HTTPLIB nlohmann_json::nlohmann_json Threads::Threads)
add_executable(koine_serve server/main.cpp page_files.cpp)
target_link_libraries(koine_serve PRIVATE koine_server)
set_target_properties(koine_serve PROPERTIES OUTPUT_NAME koine-serve RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

koine_layer(koine_page_host FOLDERS worker USES koine_cli nlohmann_json::nlohmann_json)
add_executable(koine_worker worker/main.cpp)
target_link_libraries(koine_worker PRIVATE koine_page_host)
set_target_properties(koine_worker PROPERTIES OUTPUT_NAME koine-worker RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(koine_serve koine_worker)
