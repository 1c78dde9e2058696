#pragma once

// Words of headers, folded, in the languages that fare tables are most often written in.

namespace wayfare::words {

inline constexpr auto leaving =
    "depart dep dpt dept deptime dtime leave leaving start takeoff std etd abflug abfahrt salida partida "
    "saida embarque partenza vertrek wylot odlot вылет отправлени kalkis berangkat 出发 出發 出発 起飞 "
    "起飛";
inline constexpr auto landing =
    "arriv arr arrtime atime landing lands end sta eta ankunft landung llegada chegada aankomst przylot "
    "prilet прилет прибыти varis datang tiba 到达 到達 抵达 抵達 到着 降落";
/// These mean leaving too, unless the header speaks of landing.
inline constexpr auto outward = "hinflug hinreise ida aller andata heen gidis 往路 去程";
inline constexpr auto airport =
    "airport iata flughafen aeropuerto aeroport bandara havaliman аэропорт 机场 機場 空港";
inline constexpr auto origin =
    "from origin orig source src von ab de da van desde origem origen skad откуда nereden asal dari 起点 "
    "始发";
inline constexpr auto destination =
    "to destin dest dst nach ziel a para vers naar hasta bestemming dokad cel куда nereye tujuan 目的 "
    "终点";
inline constexpr auto returning =
    "return inbound back ret ruckflug ruckreise vuelta volta regreso retour ritorno rientro terug powrot "
    "donus pulang обратно обратный возвращени 返程 回程 復路";
inline constexpr auto bothWays = "return roundtrip rt idayvuelta idaevolta allerretour hinundruck 往返 往復";
inline constexpr auto journey =
    "flight fly travel journey trip outbound flug reise vuelo viaje voo viagem vol volo vlucht ucus "
    "penerbangan полет 飞行 飛行 航班 搭乗";
inline constexpr auto partOfJourney = "layover stopover wait connection segment transfer delay air 中转 停留";
inline constexpr auto observing =
    "search scrap crawl quer book purchas collect retriev receiv reciev fetch creat added insert access "
    "updat snapshot observ check extract quote today found seen record captur expir download run asof "
    "modif valid ticketing such abfrage erhebung consulta busqueda recogida pesquisa coleta recherche "
    "releve rilev logged sorgu поиск сбор 抓取 获取 采集 爬取 查询 查詢 取得";
/// A list of earlier prices.
inline constexpr auto history = "histor verlauf storico previous past snapshots observations 历史 履歴";

/// Beside a word for days, they count down to the departure, or back from today.
inline constexpr auto before =
    "ago before left until till to prior advance ahead out lead vor bis vorlauf antes anteced antelacion "
    "hasta ate faltan avant prima voor przed до once sebelum 提前 距";
inline constexpr auto date = "date day datum fecha data dia jour tag dzien дата tarih tanggal 日期 日付";
inline constexpr auto days = "days tage dias jours giorni dagen dni дней gun hari 天数 日数";
inline constexpr auto day = "day dayofmonth dia jour tag giorno dag dzien день";
inline constexpr auto month = "month monat mes mois mese maand miesiac месяц";
inline constexpr auto year = "year jahr ano annee anno jaar rok год";
inline constexpr auto time =
    "time hour zeit hora heure ora orario tijd godzina время saat waktu jam 时间 時間 时刻 時刻";
inline constexpr auto utc = "utc gmt zulu";
inline constexpr auto duration =
    "duration dur length elapsed taken minutes mins hours hrs dauer duracion duracao duree durata duur "
    "traveltime totaltime journeytime triptime flugzeit reisezeit czas suresi durasi длительност впути "
    "时长 時長 耗时 历时 所要";
inline constexpr auto stay = "nights nachte noches noites nuits notti nachten stay aufenthalt estancia "
                             "estadia sejour triplength tripdays";
inline constexpr auto nextDay =
    "nextday dayafter overnight plusday plusone elapsedday dayoffset dayshift daydiff daychange dayslater "
    "arrivaloffset folgetag";

inline constexpr auto price =
    "price fare cost amount quote preis precio preco prix prezzo prijs cena tarif valor importe kosten "
    "цена стоимость fiyat ucret harga 价 價 料金 運賃 金额";
inline constexpr auto total = "total final summary gesamt totaal ttc brutto razem итого toplam 总 總 合計";
inline constexpr auto including = "incl inkl withtax 含税";
inline constexpr auto tax = "tax fee steuer impuesto 税";
inline constexpr auto partOfPrice =
    "base basic published net netto ht excl exkl original regular previous prev old avg average mean max "
    "highest bag count predict change diff business child infant threshold firstclass 原价 targetprice";
inline constexpr auto perPerson = "perperson peradult perpax perpassenger pertravel pp pricepp farepp "
                                  "preispp preciopp precopp prixpp prijspp "
                                  "properson porpersona porpessoa parpersonne";
inline constexpr auto travellers =
    "passenger pax traveller traveler persons personen reisende pasajero passageiro passager";
inline constexpr auto adults = "adult erwachsene";
inline constexpr auto children = "child kinder ninos criancas enfant";
inline constexpr auto minorUnits = "cents pence minorunit";
inline constexpr auto noMoney = "miles mileage points avios co2 emission left remaining";
inline constexpr auto noPrice = "distance seat stop duration time day id index number km basis class type";
inline constexpr auto currency =
    "currenc curr ccy cur wahrung moneda moeda devise valuta waluta валюта parabirimi matauang 货币 币种 "
    "通貨";

inline constexpr auto stops =
    "stop transfer change layover connection escala escale umstieg scali przesiadki overstap пересадк "
    "aktarma transit 中转 经停 停留 转机 轉機";
inline constexpr auto selfTransfer = "selftransfer selfconnect virtualinterlin separatetickets recheck";
inline constexpr auto cabin = "cabin class klass clase kabine kelas sinif класс 舱 艙";
inline constexpr auto mode = "mode modo transport vehicle verkehrsmittel";
inline constexpr auto bags =
    "bag bags baggage bagage bagagem bagagli luggage suitcase gepack koffer equipaje maleta багаж 行李";
inline constexpr auto inCabin = "cabin hand carryon mano mao main ручн 手提";
inline constexpr auto airline = "airline flightname carrier compan operator airways fluglinie gesellschaft "
                                "aerolinea compagn cia maatschappij "
                                "linia przewoznik авиакомпания havayolu maskapai 航空 航司";
inline constexpr auto flight =
    "flight flt flug vuelo voo vol volo vlucht lot рейс ucus sefer penerbangan 航班 便";
inline constexpr auto number = "number num no nr nummer numero code id 号 號 номер";

} // namespace wayfare::words
