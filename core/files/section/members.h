#pragma once

#include "core/model/document.h"

#include <list>
#include <nlohmann/json_fwd.hpp>

namespace gyradius {

using Json = nlohmann::ordered_json;

/// From JSON to the document's values. Each refuses JSON of another form.
namespace from_json {

Value valueOf(const Json& json);
double numberOf(const Json& json);
std::vector<double> numbersOf(const Json& json);
int indexOf(const Json& json);
std::string textOf(const Json& json);
std::vector<std::string> textsOf(const Json& json);
bool flagOf(const Json& json);
const Json& listOf(const Json& json);
/// A list of two items, or up to `most`.
const Json& tupleOf(const Json& json, std::size_t most);
ValuePoint pointOf(const Json& json);
Point fixedPointOf(const Json& json);
/// [x, y] or [x, y, z].
SpacePoint spacePointOf(const Json& json);
/// [x, y] or [x, y, bulge].
Corner cornerOf(const Json& json);
std::vector<ValuePoint> pointsOf(const Json& json);
/// "origin", or [id, key point].
Anchor anchorOf(const Json& json);
std::size_t choiceOf(const Json& json, const std::vector<std::string_view>& choices);
bool isWord(const Json& json, std::string_view word);

}  // namespace from_json

/// Reads the members of one object, and keeps those that nobody asked for.
class Members {
public:
    using Read = std::function<void(Members&)>;

    static void of(const Json& json, const std::string& pointer, std::vector<UnknownKey>& unknown, const Read& read);

    bool has(std::string_view key) const;
    /// Does nothing if the member is missing or null. A refusal gets the key's path.
    void with(std::string_view key, const std::function<void(const Json&)>& use);
    template <class Target, class Convert>
    void read(std::string_view key, Target& target, const Convert& convert) {
        with(key, [&](const Json& json) { target = convert(json); });
    }
    template <class Target, class Convert>
    void require(std::string_view key, Target& target, const Convert& convert) {
        refuseIfMissing(key);
        read(key, target, convert);
    }
    /// Several readers may each take their own members from the same object.
    void object(std::string_view key, const Read& read);
    void objects(std::string_view key, const Read& read);

private:
    Members(const Json& json, std::string pointer, std::vector<UnknownKey>& unknown);

    void refuseIfMissing(std::string_view key) const;
    void keepUnknown() const;

    const Json& json_;
    std::string pointer_;
    std::vector<UnknownKey>& unknown_;
    std::vector<std::string_view> asked_;
    std::list<Members> opened_;
};

/// Writes the members of one object. Writing to the object that holds it ends its use.
class MemberWriter {
public:
    explicit MemberWriter(Json& json) : json_(json) {}

    void value(std::string_view key, const Value& value);
    void point(std::string_view key, const ValuePoint& point);
    void point(std::string_view key, const ValuePoint& point, const Value& third);
    /// An empty list is left out.
    void points(std::string_view key, const std::vector<ValuePoint>& points);
    void numbers(std::string_view key, const std::vector<double>& numbers);
    void word(std::string_view key, std::string_view word);
    void words(std::string_view key, const std::vector<std::string>& words);
    void flag(std::string_view key);
    /// Made if it is not there yet.
    MemberWriter object(std::string_view key);
    /// A new object at the end of a list.
    MemberWriter item(std::string_view key);

private:
    Json& json_;
};

Json jsonOf(const Value& value);
Json jsonOf(const ValuePoint& point);

}  // namespace gyradius
