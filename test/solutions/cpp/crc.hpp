#pragma once
#include <string>

std::string crcEncode(const std::string& data, const std::string& generator);
bool crcCheck(const std::string& word, const std::string& generator);
