cmake_minimum_required(VERSION 3.25)
project(koine VERSION 0.1.0 DESCRIPTION "One teaching language with many surfaces" LANGUAGES CXX)

option(KOINE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(KOINE_WARNINGS_AS_ERRORS "Fail on a compiler warning" OFF)
option(KOINE_SANITIZE "Use AddressSanitizer and UBSan, and collect garbage after every allocation" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

find_package(Boost 1.74 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n data)
find_package(yaml-cpp REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)

include(cmake/layers.cmake)
add_subdirectory(parser)
add_subdirectory(runtime)
add_subdirectory(cli)

if(KOINE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
