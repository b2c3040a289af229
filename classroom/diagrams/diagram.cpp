#include "classroom/diagrams/diagram.hpp"

#include "parser/project/catalog.hpp"

namespace koine {

Figure diagram_of(const Reading& reading, std::string_view kind) {
    constexpr double between_routines = 40;
    const Wording wording(reading.language->locale());
    const DiagramWords words{wording("diagram.yes"), wording("diagram.no"),   wording("diagram.start"),
                             wording("diagram.end"), wording("diagram.done"), wording("diagram.on_error")};
    Figure all;
    double top = 0;
    for (const PlanRoutine& routine : plan_of(reading)) {
        Figure figure = (kind == "structogram" ? structogram_of : flowchart_of)(routine, words);
        const double height = figure.bounds().bottom;
        all.add(std::move(figure), {0, top});
        top += height + between_routines;
    }
    return all;
}

std::string diagram_as_svg(const Reading& reading, std::string_view kind) {
    return figure_as_svg(diagram_of(reading, kind), reading.language->locale().is_right_to_left());
}

} // namespace koine
