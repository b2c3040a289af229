# Programs that only the build runs.
add_executable(compile_shipped_yaml compile_shipped_yaml.cpp)
target_link_libraries(compile_shipped_yaml PRIVATE koine_yaml)

if(EMSCRIPTEN)
    target_link_options(compile_shipped_yaml PRIVATE -O0 -sNODERAWFS -sEXIT_RUNTIME)
endif()

if(KOINE_COMMAND)
    add_executable(write_shell_files write_shell_files.cpp)
    target_link_libraries(write_shell_files PRIVATE koine_cli)
endif()
