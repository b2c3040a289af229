koine_layer(koine_runtime FOLDERS scene host values library compile vm limits trace USES koine_tree PkgConfig::GMP)

# GCC would otherwise merge the jumps that end each instruction, and pack a value's two words into a vector.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set_source_files_properties(vm/interpreter.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                                COMPILE_OPTIONS "-fno-gcse;-fno-crossjumping;-fno-tree-vectorize")
endif()

# A browser gets all else small, and these fast.
if(EMSCRIPTEN)
    file(GLOB hot vm/*.cpp values/*.cpp)
    set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
endif()
