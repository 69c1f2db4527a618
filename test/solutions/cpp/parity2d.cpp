#include <algorithm>
#include <optional>
#include <string>
#include <vector>
using namespace std;

static char rowParity(const string& row) { return '0' + count(row.begin(), row.end(), '1') % 2; }

static string columnParities(const vector<string>& rows) {
    string sums(rows[0].size(), '0');
    for (const string& row : rows) {
        for (size_t column = 0; column < row.size(); column++) sums[column] ^= row[column] & 1;
    }
    return sums;
}

vector<string> encode2d(vector<string> rows) {
    for (string& row : rows) row += rowParity(row);
    rows.push_back(columnParities(rows));
    return rows;
}

optional<vector<string>> correct2d(vector<string> block) {
    string rows, columns = columnParities(block);
    for (const string& row : block) rows += rowParity(row);
    auto failing = count(rows.begin(), rows.end(), '1');
    if (failing > 1 || failing != count(columns.begin(), columns.end(), '1')) return nullopt;
    if (failing == 1) block[rows.find('1')][columns.find('1')] ^= 1;
    return block;
}
