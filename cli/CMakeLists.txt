find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(LIBEDIT REQUIRED IMPORTED_TARGET libedit)

koine_layer(koine_cli FOLDERS shell commands
            USES koine_classroom HIDES CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::LIBEDIT)
file(RELATIVE_PATH libexec_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/koine)
file(RELATIVE_PATH site_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/koine/site)
target_compile_definitions(koine_cli PUBLIC KOINE_VERSION="${PROJECT_VERSION}"
                           PRIVATE KOINE_LIBEXEC_FROM_BIN="${libexec_from_bin}" KOINE_SITE_FROM_BIN="${site_from_bin}")

add_executable(koine_program main.cpp)
target_link_libraries(koine_program PRIVATE koine_cli)
set_target_properties(koine_program PROPERTIES OUTPUT_NAME koine RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Loading and relocating take longer than a short program does. What faces the network stays position-independent.
if(KOINE_QUICK_START)
    function(find_archives result)
        foreach(name ${ARGN})
            find_library(KOINE_ARCHIVE_${name} lib${name}.a REQUIRED)
            list(APPEND paths ${KOINE_ARCHIVE_${name}})
        endforeach()
        list(JOIN paths "," paths)
        set(${result} ${paths} PARENT_SCOPE)
    endfunction()
    find_archives(archives yaml-cpp icui18n icuuc icudata edit)
    find_archives(archives_for_libedit tinfo bsd md)
    target_link_options(koine_program PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--gc-sections
                        LINKER:--as-needed LINKER:--whole-archive,${archives},--no-whole-archive,${archives_for_libedit})
endif()
