koine_layer(koine_tree FOLDERS source tree HIDES ICU::i18n ICU::uc ICU::data)
koine_layer(koine_yaml FOLDERS yaml USES koine_tree HIDES yaml-cpp)

file(GLOB shipped CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/dialects/*.yaml ${PROJECT_SOURCE_DIR}/locales/*.yaml)
set(tables shipped.cpp)
if(EMSCRIPTEN)
    set(tables shipped_packed.cpp)
endif()
add_custom_command(OUTPUT ${tables} COMMAND compile_shipped_yaml ${tables} ${shipped} DEPENDS compile_shipped_yaml ${shipped})
add_library(koine_shipped STATIC ${tables})
set_target_properties(koine_shipped PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(koine_shipped PUBLIC koine_yaml)

koine_layer(koine_parser FOLDERS dialect locale grammar resolve lower project print assist
            USES koine_yaml HIDES koine_shipped Boost::headers ICU::i18n ICU::uc)
