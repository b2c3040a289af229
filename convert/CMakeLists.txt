koine_layer(koine_convert FOLDERS . USES koine_parser koine_runtime)
