// Each input is tried as a dialect, a locale and a course file. A language that loads has to parse, too.
#include "common.hpp"
#include "parser/locale/report.hpp"

#include <unistd.h>

#include <fstream>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace koine;
    const auto folder = std::filesystem::temp_directory_path() / ("koine-fuzz-" + std::to_string(getpid()));
    create_directories(folder);
    const std::string file = folder / "koine.yaml";
    std::ofstream(file, std::ios::binary) << fuzz::bytes_of(data, size);
    Catalog catalog;
    const auto attempt = [&](const auto& work) {
        try {
            work();
        } catch (const Failure& failure) {
            render(failure.diagnostic, Wording(catalog.fallback_locale()));
        }
    };
    const auto parse_in = [](const Language& language) {
        for (const char* text : {"a = f(1, [2])\nif a then output -a end if", "while (a) { b <- 1; } x: y"})
            read_as(make_source("fuzz", text), language);
    };
    attempt([&] { parse_in(catalog.language(catalog.dialect({file}), catalog.fallback_locale())); });
    attempt([&] { parse_in(catalog.language(catalog.default_dialect(), catalog.locale({file}))); });
    attempt([&] { find_course(folder, catalog); });
    attempt([&] {
        Limits limits;
        read_limits_file(file, limits);
    });
    remove_all(folder);
    return 0;
}
