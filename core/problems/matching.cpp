#include "core/problems/matching.h"

#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>
#include <utility>

namespace gyradius {
namespace {

using KeysOf = std::function<std::vector<std::string>(const Student&)>;

std::vector<std::string> idKeysOf(std::vector<std::string> ids, const std::string& suffix = {}) {
    std::erase(ids, "");
    for (std::string& id : ids) id = idKey(id) + suffix;
    return ids;
}

bool contradicts(const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && idKey(a) != idKey(b);
}

/// The fewest letters to add, drop or change. It is the Levenshtein distance.
std::size_t editsBetween(std::string_view a, std::string_view b) {
    std::vector<std::size_t> costs(b.size() + 1);
    std::iota(costs.begin(), costs.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = costs[0]++;
        for (std::size_t j = 0; j < b.size(); ++j)
            diagonal = std::exchange(costs[j + 1],
                                     std::min({costs[j] + 1, costs[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)}));
    }
    return costs.back();
}

}  // namespace

std::vector<std::optional<std::size_t>> samePeople(const std::vector<Student>& known,
                                                   const std::vector<Student>& listed) {
    std::vector<std::optional<std::size_t>> same(listed.size());
    std::vector<bool> taken(known.size());
    // A column headed ID may only count the rows, and then says nothing by itself.
    const bool countsRows = std::ranges::all_of(
        listed, [&](const Student& each) { return each.id == std::to_string(&each - listed.data() + 1); });
    const auto pair = [&](const KeysOf& keysOf, bool byName) {
        std::multimap<std::string, std::size_t> index;
        for (std::size_t k = 0; k < known.size(); ++k) {
            for (const std::string& key : keysOf(known[k])) index.emplace(key, k);
        }
        for (std::size_t i = 0; i < listed.size(); ++i) {
            for (const std::string& key : same[i] ? std::vector<std::string>{} : keysOf(listed[i])) {
                for (auto [entry, end] = index.equal_range(key); entry != end && !same[i]; ++entry) {
                    const Student& other = known[entry->second];
                    if (byName && (taken[entry->second] || (!countsRows && contradicts(other.id, listed[i].id)) ||
                                   contradicts(other.email, listed[i].email)))
                        continue;
                    same[i] = entry->second;
                    taken[entry->second] = true;
                }
            }
        }
    };
    const auto allIds = [](const Student& student) {
        std::vector<std::string> ids = student.otherIds;
        ids.push_back(student.id);
        return ids;
    };
    pair([](const Student& each) { return idKeysOf({each.email}); }, false);
    pair([&](const Student& each) { return idKeysOf(allIds(each), " " + looseNameKey(each.name)); }, false);
    if (!countsRows) pair([](const Student& each) { return idKeysOf({each.id}); }, false);
    pair([](const Student& each) { return idKeysOf(each.otherIds); }, false);
    for (const auto keyOf : {nameKey, looseNameKey})
        pair([&](const Student& each) { return std::vector<std::string>(each.name.empty() ? 0 : 1, keyOf(each.name)); },
             true);
    return same;
}

std::string Sender::text() const {
    std::string line;
    for (const auto* list : {&names, &ids}) {
        for (const std::string& each : *list) line += (line.empty() ? "" : " · ") + each;
    }
    return line;
}

StudentIndex::StudentIndex(const std::vector<Student>& students) : students_(students) {
    const auto add = [](Lookup& lookup, const std::string& key, std::size_t index) {
        if (!key.empty() && std::ranges::count(lookup[key], index) == 0) lookup[key].push_back(index);
    };
    for (std::size_t i = 0; i < students.size(); ++i) {
        const Student& student = students[i];
        for (const std::string& id : {student.id, student.email}) add(ids_, idKey(id), i);
        for (const std::string& id : student.otherIds) add(ids_, idKey(id), i);
        add(names_, nameKey(student.name), i);
        add(looseNames_, looseNameKey(student.name), i);
    }
}

std::vector<std::size_t> StudentIndex::withId(std::string_view idOrEmail) const {
    auto found = ids_.find(idKey(idOrEmail));
    // Canvas may know only the login that an address starts with.
    if (found == ids_.end()) found = ids_.find(idKey(idOrEmail.substr(0, idOrEmail.find('@'))));
    return found == ids_.end() ? std::vector<std::size_t>{} : found->second;
}

std::vector<std::size_t> StudentIndex::withName(std::string_view name) const {
    if (const auto found = names_.find(nameKey(name)); found != names_.end()) return found->second;
    const auto found = looseNames_.find(looseNameKey(name));
    return found == looseNames_.end() ? std::vector<std::size_t>{} : found->second;
}

std::optional<std::size_t> StudentIndex::nearestTo(const Sender& sender) const {
    constexpr std::size_t mostEdits = 2;
    constexpr std::size_t shortest = 5;
    constexpr std::size_t longest = 100;
    std::array<std::set<std::size_t>, mostEdits + 1> byEdits;
    const auto compare = [&](const std::string& typed, const Lookup& lookup) {
        if (typed.size() < shortest || typed.size() > longest) return;
        for (const auto& [key, students] : lookup) {
            if (key.size() > typed.size() + mostEdits || typed.size() > key.size() + mostEdits) continue;
            if (const std::size_t edits = editsBetween(typed, key); edits <= mostEdits)
                byEdits[edits].insert(students.begin(), students.end());
        }
    };
    for (const std::string& id : sender.ids) {
        compare(idKey(id), ids_);
        compare(idKey(id.substr(0, id.find('@'))), ids_);
    }
    for (const std::string& name : sender.names) compare(looseNameKey(name), looseNames_);
    for (const std::set<std::size_t>& near : byEdits) {
        if (!near.empty()) return near.size() == 1 ? std::optional(*near.begin()) : std::nullopt;
    }
    return std::nullopt;
}

std::size_t StudentIndex::find(const Sender& sender, std::vector<Diagnostic>& remarks) const {
    if (sender.empty()) refuse(Code::NobodyNamed);
    // Each ID, email and name votes for those whom it fits.
    std::vector<std::pair<std::string, std::vector<std::size_t>>> clues;
    for (const std::string& id : sender.ids) clues.emplace_back(id, withId(id));
    const bool byNameAlone = std::ranges::all_of(clues, [](const auto& clue) { return clue.second.empty(); });
    for (const std::string& name : sender.names) clues.emplace_back(name, withName(name));
    for (auto& [text, fits] : clues) {
        if (fits.empty()) fits = withName(text);
        if (fits.empty()) fits = withId(text);
    }
    std::map<std::size_t, std::size_t> votes;
    for (const auto& [text, fits] : clues) {
        for (const std::size_t index : fits) ++votes[index];
    }
    if (votes.empty()) refuse(Code::UnknownStudent, {excerpt(sender.text())});
    std::vector<std::pair<std::size_t, std::size_t>> ranked(votes.begin(), votes.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<std::size_t, std::size_t>::second);
    const Student& student = students_[ranked[0].first];
    if (ranked.size() > 1 && ranked[1].second == ranked[0].second) {
        const Student& other = students_[ranked[1].first];
        if (byNameAlone && looseNameKey(other.name) == looseNameKey(student.name))
            refuse(Code::Namesakes, {excerpt(student.name)});
        refuse(Code::StudentsDisagree, {excerpt(student.label()), excerpt(other.label())});
    }
    for (const auto& [text, fits] : clues) {
        const bool listHasOne = !(text.find('@') != text.npos ? student.email : student.id).empty();
        const bool unknownId = byNameAlone && listHasOne && std::ranges::count(sender.ids, text) > 0;
        if (fits.empty() ? unknownId : std::ranges::count(fits, ranked[0].first) == 0)
            remarks.push_back({Code::MatchedDespite, {excerpt(text)}});
    }
    return ranked[0].first;
}

}  // namespace gyradius
