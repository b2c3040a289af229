// Runs Koine programs inside another program. docs/embedding.md is the guide.
#pragma once

#include "koine/data.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>

#define KOINE_API [[gnu::visibility("default")]]

namespace koine {

struct KOINE_API Error : std::runtime_error {
    /// The values are the exit statuses of the command line.
    enum class Cause { program = 1, settings = 2, limit = 3 };

    using std::runtime_error::runtime_error; ///< `what` is the whole report, with the source line.

    Cause cause = Cause::program;
    std::string code;    ///< Stable, such as "name.unknown".
    std::string message; ///< One sentence, in the program's language.
    int line = 0;        ///< 0 if it has no place.
    int column = 0;
};

/// What something of the host's is called. Programs may use any of the spellings.
struct Spellings {
    std::string usual;
    std::map<std::string, std::string> by_locale = {};
};

using NativeFunction = std::function<Data(const std::vector<Data>& arguments)>;

/// A function with the number of arguments that it takes, or a value.
struct Member {
    Spellings names;
    NativeFunction function = {};
    int arity = 0;
    Data value = {};
};

struct EngineSettings {
    std::string dialect = "pseudo"; ///< A name, or the path of a YAML file. The locale too.
    std::string locale = "en";
    bool plain = false;
    std::optional<std::uint64_t> max_steps = {}; ///< For each run.
    std::size_t max_memory = std::size_t{1} << 30;
    std::size_t max_call_depth = 200'000;
};

/// Engines share nothing, so each may have a thread of its own. Only `interrupt` may be called from another thread.
/// All methods report by throwing Error. Programs have no access to files.
class KOINE_API Engine {
public:
    explicit Engine(const EngineSettings& settings = {});
    ~Engine();
    Engine(Engine&& other) noexcept;
    Engine& operator=(Engine&& other) noexcept;

    /// Gives the value of the last statement. Top-level variables stay for the next run.
    Data run(std::string_view source);
    std::optional<Data> variable(const std::string& name) const;

    /// An exception from `function` becomes an error that the program can catch.
    void define_function(const Spellings& names, int arity, NativeFunction function);
    void define_value(const Spellings& names, const Data& value);
    /// Programs can read and call its members, but not change them.
    void define_object(const Spellings& names, const std::vector<Member>& members);

    /// By default, output goes to std::cout and there is no input. `read_line` gives nothing at the end of the input.
    void on_output(std::function<void(std::string_view text)> write);
    void on_input(std::function<std::optional<std::string>()> read_line);

    /// One of the limits that a course can set, such as "loop_statements". No value lifts it.
    void set_limit(const std::string& name, std::optional<std::int64_t> most);
    /// Ends the run in progress, if there is one.
    void interrupt();

    /// Keeps the variables.
    void set_language(const std::string& dialect, const std::string& locale);
    /// From this engine's language. The host's names become those of the new locale.
    std::string convert(std::string_view source, const std::string& dialect, const std::string& locale,
                        bool strict = false);

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace koine
