#include "core/files/section/json_text.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/section/section_file.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <set>

namespace gyradius {
namespace {

/// Enough for the largest section within the other limits.
constexpr std::size_t mostValues = 8 * limits::edges;
constexpr std::size_t mostMembers = 5'000;

class Screener final : public nlohmann::json_sax<Json> {
public:
    explicit Screener(std::string_view text) : text_(text) {}

    bool null() override { return count(); }
    bool boolean(bool /*value*/) override { return count(); }
    bool number_integer(number_integer_t /*value*/) override { return count(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
    bool string(string_t& /*value*/) override { return count(); }
    bool binary(binary_t& /*value*/) override { return count(); }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        Level& level = levels_.back();
        if (!level.keys.insert(name).second) refuse(Code::DuplicateKey, {excerpt(name)});
        if (level.keys.size() > mostMembers) refuse(Code::TooManyValues);
        level.lastKey = name;
        return true;
    }

    bool parse_error(std::size_t position, const std::string& token, const Json::exception& error) override {
        constexpr int numberOverflow = 406;
        if (position > text_.size()) refuseLine(lineAt(text_, text_.find_last_not_of(" \t\n")), Code::JsonCutShort);
        const std::size_t at = position - 1;
        if (error.id == numberOverflow) refuseLine(lineAt(text_, at), Code::TooLarge, {numberText(limits::largest)});
        const std::size_t feed = at == 0 ? std::string_view::npos : text_.rfind('\n', at - 1);
        std::string_view line = text_.substr(feed + 1);
        line = trimmed(takeLine(line));
        refuseLine(lineAt(text_, at), Code::JsonSyntax, {excerpt(line.size() < 200 ? line : std::string_view(token))});
    }

private:
    struct Level {
        std::set<std::string> keys;
        std::string lastKey;
    };

    bool count() {
        if (++values_ > mostValues) refuse(Code::TooManyValues);
        if (values_ % 65536 == 0) checkCancelled();
        if (levels_.size() == 2 &&
            (levels_[0].lastKey == partListKey(true) || levels_[0].lastKey == partListKey(false)) &&
            ++parts_ > limits::parts)
            refuse(Code::TooManyParts, {std::to_string(limits::parts)});
        if (levels_.size() == 4 && (levels_[2].lastKey == "points" || levels_[2].lastKey == "edges") &&
            ++edges_ > limits::edges)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        return true;
    }
    bool open() {
        count();
        if (levels_.size() >= limits::nesting) refuse(Code::TooDeep, {std::to_string(limits::nesting)});
        levels_.emplace_back();
        return true;
    }
    bool close() {
        levels_.pop_back();
        return true;
    }

    std::string_view text_;
    std::vector<Level> levels_;
    std::size_t values_ = 0;
    std::size_t parts_ = 0;
    std::size_t edges_ = 0;
};

std::string plainText(const Json& json) {
    return json.is_number_float() ? numberText(json.get<double>())
                                  : json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void append(std::string& text, const Json& json, std::size_t indent) {
    if (!json.is_structured() || json.empty()) {
        text += plainText(json);
        return;
    }
    const bool oneLine = json.is_array() &&
                         std::none_of(json.begin(), json.end(), [](const Json& item) { return item.is_structured(); });
    text += json.is_array() ? '[' : '{';
    for (auto item = json.begin(); item != json.end(); ++item) {
        if (item != json.begin()) text += oneLine ? ", " : ",";
        if (!oneLine) text.append("\n").append(indent + 2, ' ');
        if (json.is_object()) text += plainText(item.key()) + ": ";
        append(text, *item, indent + 2);
    }
    if (!oneLine) text.append("\n").append(indent, ' ');
    text += json.is_array() ? ']' : '}';
}

}  // namespace

Json parseJson(std::string_view text) {
    Screener screener(text);
    Json::sax_parse(text, &screener);
    return Json::parse(text);
}

std::string prettyJson(const Json& json) {
    std::string text;
    append(text, json, 0);
    return text + '\n';
}

}  // namespace gyradius
