koine_layer(koine_runtime FOLDERS scene host values library compile vm limits trace USES koine_tree PkgConfig::GMP)

# The interpreter's handlers call each other without end, which is safe only where those calls become jumps.
if(NOT KOINE_SANITIZE AND NOT KOINE_FUZZ AND NOT EMSCRIPTEN AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang"
   AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|aarch64")
    # Vectorising would pack a value's two words into one register.
    set_source_files_properties(vm/interpreter.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON
                                COMPILE_DEFINITIONS KOINE_TAIL_CALLS
                                COMPILE_OPTIONS "-O2;-foptimize-sibling-calls;-fno-tree-vectorize;-falign-functions=64;-fno-math-errno;-fno-sanitize=all")
endif()

# A browser gets all else small, and these fast.
if(EMSCRIPTEN)
    file(GLOB hot vm/*.cpp values/*.cpp)
    set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
endif()
