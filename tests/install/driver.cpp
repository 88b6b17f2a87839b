// Runs an operation through the installed header alone, for the test that compares the fronts.
//   driver OPERATION [NAME=VALUE | INPUT,...]...
// It prints the result as the program would, and each note on a line of standard error.

#include <iostream>
#include <retic/retic.hpp>
#include <sstream>

namespace {

void print(const retic::OperationResult& result) {
    for (const char* before = ""; const auto& column : result.columns)
        std::cout << std::exchange(before, "\t") << column.name;
    if (result.kind == "table") std::cout << '\n';
    for (const auto& row : result.rows) {
        for (const char* before = ""; const auto& cell : row)
            std::cout << std::exchange(before, "\t") << cell.text;
        std::cout << '\n';
    }
    for (std::size_t i = 0; i < result.networks.size(); ++i) std::cout << result.networks.newick(i) << '\n';
    std::cout << result.text;
    for (const std::string& note : result.notes) std::cerr << "retic: note: " << note << '\n';
}

}  // namespace

int main(int argc, char** argv) try {
    std::vector<std::vector<retic::OperationInput>> inputs;
    retic::Collection::Options options;
    for (const std::string& word : std::vector<std::string>(argv + 2, argv + argc)) {
        if (const std::size_t equals = word.find('='); equals != std::string::npos) {
            options[word.substr(0, equals)] = word.substr(equals + 1);
            continue;
        }
        inputs.emplace_back();
        std::istringstream paths(word);
        for (std::string path; std::getline(paths, path, ',');) inputs.back().emplace_back(path);
    }
    print(retic::run_operation(argv[1], inputs, options));
} catch (const std::exception& error) {
    std::cerr << "retic: " << error.what() << '\n';
    return 1;
}
