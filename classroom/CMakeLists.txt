find_package(nlohmann_json REQUIRED)

koine_layer(koine_classroom FOLDERS . USES koine_convert koine_runtime HIDES nlohmann_json::nlohmann_json)
