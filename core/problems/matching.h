#pragma once

#include "core/problems/roster.h"

#include <map>

namespace gyradius {

/// For each of `listed`, which of `known` is the same person: by ID or email, and by name only where one of the two has
/// neither. People who share an ID or an email on the list are one person.
std::vector<std::optional<std::size_t>> samePeople(const std::vector<Student>& known,
                                                   const std::vector<Student>& listed);

/// What a row of a form says of its sender.
struct Sender {
    std::vector<std::string> ids{};  ///< And emails.
    std::vector<std::string> names{};

    bool empty() const { return ids.empty() && names.empty(); }
    /// All of it, on one line.
    std::string text() const;
};

/// Finds students by what they typed.
class StudentIndex {
public:
    /// The students must outlive it.
    explicit StudentIndex(const std::vector<Student>& students);

    std::vector<std::size_t> withId(std::string_view idOrEmail) const;
    std::vector<std::size_t> withName(std::string_view name) const;
    /// The index of the one student that is meant. Refuses to guess between two.
    std::size_t find(const Sender& sender, std::vector<Diagnostic>& remarks) const;
    /// The one student whose ID, email or name is a slip of the finger or two from the sender's.
    std::optional<std::size_t> nearestTo(const Sender& sender) const;

private:
    using Lookup = std::map<std::string, std::vector<std::size_t>>;

    const std::vector<Student>& students_;
    Lookup ids_;
    Lookup names_;
    Lookup looseNames_;
};

}  // namespace gyradius
