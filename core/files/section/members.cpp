#include "core/files/section/members.h"

#include "core/support/number_text.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

namespace gyradius {

namespace from_json {

Value valueOf(const Json& json) {
    if (json.is_number()) return json.get<double>();
    if (!json.is_string()) refuse(Code::ExpectedNumber);
    return Value::parse(json.get_ref<const std::string&>());
}

double numberOf(const Json& json) {
    if (!json.is_number()) refuse(Code::ExpectedNumber);
    return Value(json.get<double>()).in({});
}

std::vector<double> numbersOf(const Json& json) {
    std::vector<double> numbers;
    for (const Json& item : listOf(json)) numbers.push_back(numberOf(item));
    return numbers;
}

int indexOf(const Json& json) {
    const double number = numberOf(json);
    if (number != std::floor(number) || number < 0 || number > 1e9) refuse(Code::BadReference);
    return static_cast<int>(number);
}

std::string textOf(const Json& json) {
    if (json.is_number()) return numberText(json.get<double>());
    if (!json.is_string()) refuse(Code::ExpectedText);
    return json.get<std::string>();
}

std::vector<std::string> textsOf(const Json& json) {
    std::vector<std::string> texts;
    for (const Json& item : listOf(json)) texts.push_back(textOf(item));
    return texts;
}

bool flagOf(const Json& json) {
    if (!json.is_boolean()) refuse(Code::ExpectedFlag);
    return json.get<bool>();
}

const Json& listOf(const Json& json) {
    if (!json.is_array()) refuse(Code::ExpectedList);
    return json;
}

const Json& tupleOf(const Json& json, std::size_t most) {
    if (!json.is_array() || json.size() < 2 || json.size() > most) refuse(Code::ExpectedPoint);
    return json;
}

ValuePoint pointOf(const Json& json) {
    return {valueOf(tupleOf(json, 2)[0]), valueOf(json[1])};
}

Point fixedPointOf(const Json& json) {
    return {numberOf(tupleOf(json, 2)[0]), numberOf(json[1])};
}

SpacePoint spacePointOf(const Json& json) {
    return {{valueOf(tupleOf(json, 3)[0]), valueOf(json[1])}, json.size() > 2 ? valueOf(json[2]) : 0};
}

Corner cornerOf(const Json& json) {
    const SpacePoint numbers = spacePointOf(json);
    return {{numbers.x, numbers.y}, numbers.z};
}

std::vector<ValuePoint> pointsOf(const Json& json) {
    std::vector<ValuePoint> points;
    for (const Json& item : listOf(json)) points.push_back(pointOf(item));
    return points;
}

Anchor anchorOf(const Json& json) {
    if (json == "origin") return {};
    if (!json.is_array() || json.size() != 2) refuse(Code::BadReference);
    return {static_cast<PartId>(indexOf(json[0])), indexOf(json[1])};
}

std::size_t choiceOf(const Json& json, const std::vector<std::string_view>& choices) {
    const std::string text(trimmed(textOf(json)));
    std::string list;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (choices[i] == text) return i;
        list += (i > 0 ? ", " : "") + std::string(choices[i]);
    }
    refuse(Code::ExpectedOneOf, {excerpt(text), list});
}

bool isWord(const Json& json, std::string_view word) {
    return json.is_string() && json.get_ref<const std::string&>() == word;
}

}  // namespace from_json

Members::Members(const Json& json, std::string pointer, std::vector<UnknownKey>& unknown)
    : json_(json), pointer_(std::move(pointer)), unknown_(unknown) {
    if (!json.is_object()) refuse(Code::ExpectedObject);
}

void Members::of(const Json& json, const std::string& pointer, std::vector<UnknownKey>& unknown, const Read& read) {
    Members members(json, pointer, unknown);
    read(members);
    members.keepUnknown();
}

void Members::keepUnknown() const {
    for (const Members& inner : opened_) inner.keepUnknown();
    for (auto item = json_.begin(); item != json_.end(); ++item) {
        if (std::find(asked_.begin(), asked_.end(), item.key()) == asked_.end())
            unknown_.push_back({pointer_, item.key(), item->dump()});
    }
}

bool Members::has(std::string_view key) const {
    return json_.contains(key);
}

void Members::refuseIfMissing(std::string_view key) const {
    if (!has(key) || json_[key].is_null()) refuse(Code::MissingKey, {std::string(key)});
}

void Members::with(std::string_view key, const std::function<void(const Json&)>& use) {
    const auto found = json_.find(key);
    if (found == json_.end()) return;
    asked_.emplace_back(found.key());
    if (found->is_null()) return;
    std::string path = pointer_.empty() ? std::string(key) : pointer_.substr(1) + "/" + std::string(key);
    std::replace(path.begin(), path.end(), '/', '.');
    forKey(path, [&] { use(*found); });
}

void Members::object(std::string_view key, const Read& read) {
    with(key, [&](const Json& json) {
        auto inner = std::find_if(opened_.begin(), opened_.end(), [&](const Members& m) { return &m.json_ == &json; });
        if (inner == opened_.end())
            inner = opened_.insert(inner, Members(json, pointer_ + "/" + std::string(key), unknown_));
        read(*inner);
    });
}

void Members::objects(std::string_view key, const Read& read) {
    with(key, [&](const Json& json) {
        for (std::size_t i = 0; i < from_json::listOf(json).size(); ++i)
            of(json[i], pointer_ + "/" + std::string(key) + "/" + std::to_string(i), unknown_, read);
    });
}

Json jsonOf(const Value& value) {
    return value.formula() != nullptr ? Json(value.text()) : Json(value.number());
}

Json jsonOf(const ValuePoint& point) {
    return Json::array({jsonOf(point.x), jsonOf(point.y)});
}

void MemberWriter::value(std::string_view key, const Value& value) {
    json_[key] = jsonOf(value);
}

void MemberWriter::point(std::string_view key, const ValuePoint& point) {
    json_[key] = jsonOf(point);
}

void MemberWriter::point(std::string_view key, const ValuePoint& point, const Value& third) {
    (json_[key] = jsonOf(point)).push_back(jsonOf(third));
}

void MemberWriter::points(std::string_view key, const std::vector<ValuePoint>& points) {
    for (const ValuePoint& point : points) json_[key].push_back(jsonOf(point));
}

void MemberWriter::numbers(std::string_view key, const std::vector<double>& numbers) {
    json_[key] = numbers;
}

void MemberWriter::word(std::string_view key, std::string_view word) {
    json_[key] = word;
}

void MemberWriter::words(std::string_view key, const std::vector<std::string>& words) {
    json_[key] = words;
}

void MemberWriter::flag(std::string_view key) {
    json_[key] = true;
}

MemberWriter MemberWriter::object(std::string_view key) {
    if (!json_.contains(key)) json_[key] = Json::object();
    return MemberWriter(json_[key]);
}

MemberWriter MemberWriter::item(std::string_view key) {
    return MemberWriter(json_[key].emplace_back(Json::object()));
}

}  // namespace gyradius
