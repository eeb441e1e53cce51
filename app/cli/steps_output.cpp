#include "app/cli/steps_output.h"

#include "app/text/steps_text.h"

#include <nlohmann/json.hpp>

namespace gyradius::cli {

QString stepsAsJson(const QString& file, const Document& document, const Results& results, const Display& display) {
    using Json = nlohmann::ordered_json;
    const Solution solution = listedSolution(document, results, display);
    Json json{{"file", file.toStdString()},
              {"unit", nameOf(document.unit)},
              {"find", solution.asked},
              {"steps", Json::array()}};
    for (const ListedQuantity& quantity : solution.quantities) {
        Json step{{"name", quantity.name}, {"value", quantity.value}};
        if (!quantity.key.empty()) step["key"] = quantity.key;
        if (quantity.kind == Quantity::Kind::Worked) step["formula"] = quantity.formula;
        else step[quantity.kind == Quantity::Kind::Given ? "given" : "computed"] = true;
        if (!quantity.letters.empty()) step["letters"] = quantity.letters;
        json["steps"].push_back(step);
    }
    return qs(json.dump(-1, ' ', false, Json::error_handler_t::replace)) + '\n';
}

}  // namespace gyradius::cli
