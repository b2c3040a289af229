cmake_minimum_required(VERSION 3.25)
project(robot LANGUAGES CXX)

# With -DKOINE_SOURCE=<a checkout or a git URL>, Koine is built along. Without, an installed copy is used.
if(KOINE_SOURCE)
    include(FetchContent)
    FetchContent_Declare(koine GIT_REPOSITORY ${KOINE_SOURCE} GIT_TAG main)
    FetchContent_MakeAvailable(koine)
else()
    find_package(koine REQUIRED)
endif()

add_executable(robot robot.cpp)
target_link_libraries(robot PRIVATE koine::koine)
