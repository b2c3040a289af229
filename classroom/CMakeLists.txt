find_package(nlohmann_json REQUIRED)
if(NOT EMSCRIPTEN)
    pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)
endif()

koine_layer(koine_classroom FOLDERS . USES koine_convert koine_runtime
            HIDES nlohmann_json::nlohmann_json PkgConfig::MINIZIP ICU::i18n ICU::uc)
