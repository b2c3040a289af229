// A pupil's program steers a robot towards a wall, in German.
#include <koine/engine.hpp>

#include <iostream>

int main() {
    constexpr int wall = 5;
    int position = 0;
    const auto step = [&](const std::vector<koine::Data>& /*arguments*/) {
        if (position == wall) throw std::runtime_error("Wand");
        return koine::Data(++position);
    };
    const auto is_free = [&](const std::vector<koine::Data>& /*arguments*/) { return koine::Data(position < wall); };

    koine::Engine engine({.locale = "de", .max_steps = 10'000});
    engine.define_object({"robot", {{"de", "roboter"}}},
                         {{{"forward", {{"de", "vor"}}}, step}, {{"is_free", {{"de", "ist_frei"}}}, is_free}});

    const char* program = "solange roboter.ist_frei()\n    roboter.vor()\nende solange\n";
    try {
        engine.run(program);
        std::cout << "The robot stands at " << position << ".\n" << engine.convert(program, "brace", "en");
    } catch (const koine::Error& error) {
        std::cerr << error.what();
        return 1;
    }
}
