# The engine, as WebAssembly. Without Emscripten the sources are only compiled, for the linter.
find_package(nlohmann_json REQUIRED)

koine_layer(koine_replay FOLDERS engine USES koine_classroom nlohmann_json::nlohmann_json)
add_executable(koine_engine engine/main.cpp)
target_link_libraries(koine_engine PRIVATE koine_replay)
if(NOT EMSCRIPTEN)
    return()
endif()

set(surroundings ${CMAKE_CURRENT_SOURCE_DIR}/engine/surroundings.js)
set_target_properties(koine_engine PROPERTIES OUTPUT_NAME engine RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                      LINK_DEPENDS ${surroundings})
target_link_options(koine_engine PRIVATE --no-entry --js-library=${surroundings} -sENVIRONMENT=worker -sMODULARIZE
                    -sEXPORT_NAME=createEngine -sDYNAMIC_EXECUTION=0 -sEXPORTED_RUNTIME_METHODS=stringToNewUTF8,UTF8ToString
                    -sEXPORTED_FUNCTIONS=_koine_open,_koine_answer,_koine_resume,_free)

# The page carries these libraries, so it carries their notices.
file(GLOB notices /opt/share/notices/* /usr/share/doc/emscripten/copyright 
     /usr/share/doc/nlohmann-json3-dev/copyright)
add_custom_command(TARGET koine_engine POST_BUILD
                   COMMAND tail --verbose --lines=+1 ${notices} > ${PROJECT_BINARY_DIR}/notices.txt)
