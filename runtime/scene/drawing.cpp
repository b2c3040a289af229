#include "runtime/scene/drawing.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <set>

namespace koine {
namespace {

constexpr std::string_view svg_colours =
    " aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown "
    "burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan "
    "darkgoldenrod darkgray darkgreen darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon"
    " darkseagreen darkslateblue darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue "
    "firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow honeydew "
    "hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral "
    "lightcyan lightgoldenrodyellow lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue "
    "lightslategray lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue "
    "mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred "
    "midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid "
    "palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple red "
    "rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray "
    "snow springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen  ";

} // namespace

std::vector<const Mark*> Drawing::visible_marks() const {
    std::vector<const Mark*> visible;
    std::set<size_t> wiped;
    for (auto mark = marks.rbegin(); mark != marks.rend(); ++mark) {
        if (mark->shape == Mark::Shape::wipe)
            wiped.insert(mark->turtle);
        else if (mark->shape == Mark::Shape::background ||
                 (mark->shape != Mark::Shape::none && !wiped.contains(mark->turtle)))
            visible.push_back(&*mark);
    }
    return {visible.rbegin(), visible.rend()};
}

std::optional<std::string> colour_called(std::string_view name) {
    std::string colour = to_lower(name);
    std::erase(colour, ' ');
    if (colour.starts_with('#') && colour.find_first_not_of("0123456789abcdef", 1) == std::string::npos) {
        if (colour.size() == 4) colour = {'#', colour[1], colour[1], colour[2], colour[2], colour[3], colour[3]};
        if (colour.size() == 7) return colour;
    }
    if (colour.ends_with("grey")) colour[colour.size() - 2] = 'a';
    if (colour.empty() || svg_colours.find(" " + colour + " ") == std::string_view::npos) return std::nullopt;
    return colour;
}

} // namespace koine
