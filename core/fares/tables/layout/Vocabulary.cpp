#include "Vocabulary.h"

#include "TextFolding.h"

namespace wayfare {
namespace {

std::vector<std::pair<Tags, const char *>> wordsByMeaning()
{
    using enum Tag;
    return {
        {Plain, "discounted sale promo of the in at on and per is has data result item offer option info "
                "detail value raw text str "
                "label formatted display numeric parsed clean best top current latest new lowest cheap "
                "minim low scheduled schedule planned all only with de da do del des du la le el en d l di "
                "der um y e por par em van dalam metadata meta param request ticket billet bilhete boleto "
                "pasaje passagem tiket билет 票 one main primary marketing validating selling "
                "published iso tz"},
        {Foreign,
         "key terminal gate platform state region province continent zone timezone lat lon lng latitude "
         "longitude week weekday dow wochentag semana semaine seat seats asiento left remaining miles "
         "milhas millas points pontos avios co2 carbon emission distan km rating score rank aircraft "
         "airplane equipment plane logo image img icon hotel room car valid expir deadline ticketing "
         "checkin checkout delay actual average avg mean median medio promedio max maximum highest "
         "typical usual predict forecast expected target threshold alert budget limit umbral diff "
         "delta drop change saving discount percent pct ratio trend level old prev original regular "
         "basis family refund penalty count index unnamed infant senior student member weight kg extra "
         "additional personal token session period window offset 原价 航站 里程"},
        {Leaving,
         "depart dep dept dpt dtime leave leaving start takeoff std etd boarding abflug abfahrt salida "
         "partida saida embarque partenza vertrek wylot odlot odjazd вылет отправлени kalkis berangkat "
         "khoihanh 出发 出發 出発 起飞 起飛 출발"},
        {Landing,
         "arriv arr atime landing lands reaching sta eta ankunft landung llegada chegada desembarque "
         "aankomst przylot przyjazd prilet прилет прибыти varis datang tiba 到达 到達 抵达 抵達 到着 降落 "
         "도착"},
        {Landing | End, "end"},
        {Origin,
         "from origin orig ori src origem origen von desde skad откуда nereden asal dari herkunft 起点 "
         "始发 =de =da =van =ab =z"},
        {Source, "source fuente fonte provider site agent vendor"},
        {Destination,
         "to destin dest dst nach ziel hasta bestemming dokad куда nereye tujuan naar 目的 终点 목적 =a "
         "=para =vers =cel =do"},
        {Outward, "outbound outward onward out ob hinflug hinreise hinfahrt hin ida aller andata heen gidis "
                  "туда 往路 去程 가는"},
        {Back, "return inbound back ret ib ruckflug ruckreise ruckfahrt ruck vuelta volta regreso retorno "
               "retour ritorno rientro terug powrot donus pulang обратн возвращени 返程 回程 復路 귀국 오는"},
        {BothWays, "roundtrip rt idavolta idavuelta 往返 往復 來回 왕복"},
        {OneWay, "oneway ow single 单程 單程 片道 편도"},
        {Direction, "direction richtung sentido sens kierunek bound 方向"},
        {Place, "airport station location place apt flughafen bahnhof aeropuerto aeroport aeroporto "
                "luchthaven lotnisk bandara havaliman estacion gare аэропорт 机场 機場 空港 공항 地 지"},
        {Place | Code, "iata icao"},
        {Place | City, "city town stadt ort ciudad cidade ville citta miasto город kota 城市 도시"},
        {Country, "country land pais pays paese kraj страна 国家"},
        {Route, "route routing sector itinerar strecke ruta rota trecho tramo trayecto tratta trasa маршрут "
                "rute 航线 航線 路线 区間 구간 노선"},
        {Code, "code cod codigo id ident kode 代码 코드"},
        {Name, "name nombre nome nom 名称 名 명"},
        {Number, "number num no nr nummer numero 号 號 номер 번호 数"},
        {Type, "type kind typ art tipo category 类型"},
        {Status, "status note remark comment estado 状态 상태"},
        {Date, "date dt datum fecha dzien дата tarih tanggal ngay 日期 日付 날짜 일자 일 日 =data =when"},
        {Date | Day, "day dia jour tag giorno dag день"},
        {Date | Time, "datetime"},
        {Days, "days tage dias jours giorni dagen dni дней gun hari 天数 日数"},
        {Month, "month monat mes mois mese maand miesiac месяц"},
        {Year, "year jahr ano annee anno jaar rok год"},
        {Time,
         "time ts epoch zeit uhr hora horario heure ora orario tijd godzina время saat waktu jam 时间 時間 "
         "时刻 時刻 时 시간 시각"},
        {Time | InHours, "hour"},
        {Utc, "utc gmt zulu"},
        {Local, "local"},
        {AmPm, "meridiem ampm"},
        {NextDay, "nextday dayafter overnight plusday plusdays plusone elapsedday dayoffset dayshift daydiff "
                  "daychange dayslater arrivaloffset folgetag"},
        {Stay, "night nachte noches noites nuits notti nachten stay aufenthalt estancia estadia sejour "
               "tripdays 泊"},
        {Duration, "duration dur length elapsed taken dauer duracion duracao duree durata duur flugzeit "
                   "reisezeit fahrzeit tiempo tempo czas suresi sure durasi длительност впути 时长 時長 耗时 "
                   "历时 所要 소요"},
        {Duration | InMinutes, "minutes mins minuten minutos"},
        {Duration | InHours, "hours horas stunden"},
        {InMinutes, "min"},
        {InHours, "h hr hrs"},
        {InSeconds, "second seconds sec secs"},
        {Price, "price fare cost amount quote preis precio preco prix prezzo prijs cena tarif valor importe "
                "monto custo kosten цена стоимость fiyat ucret harga gia pris 价 價 料金 運賃 金额 値段 가격 "
                "요금 운임 금액"},
        {Price | Each, "adultprice priceadult adultfare fareadult unitprice"},
        {Total,
         "total tot grand final summary combined gesamt totaal ttc brutto razem итого toplam 总 總 合計 총"},
        {Each, "perperson peradult perpax perpassenger pertraveler pertraveller each pp persona properson "
               "porpersona porpessoa parpersonne 人均 1인 인당"},
        {Tax, "tax taxes taxa taxas tasa tasas fee fees surcharge charge steuer gebuhr impuesto imposto 税"},
        {Including, "incl inkl inc"},
        {Including | Tax, "withtax 含税"},
        {Base, "base basic net netto ht excl exkl"},
        {Currency,
         "currenc curr ccy cur wahrung moneda moeda devise valuta waluta валюта parabirimi matauang 货币 "
         "币种 通貨 통화"},
        {Cents, "cents pence minorunit minor"},
        {Thousands, "000 thousand"},
        {Travellers, "passenger pax traveller traveler person people reisende pasajero passageiro passager "
                     "personas pessoas 人数 인원"},
        {Adults, "adult erwachsene"},
        {Children, "child kinder ninos criancas enfant"},
        {SoldOut, "soldout unavailable ausverkauft ausgebucht agotado esgotado"},
        {Available, "availab verfugbar disponib disponiv"},
        {Approximate, "approximate"},
        {Stops, "stop transfer changes connection escala escale umstieg scali scalo przesiadk overstap "
                "пересадк aktarma transit parada conexao conexoes 中转 经停 转机 轉機 乗継 경유"},
        {Via, "via layover stopover connecting hub zwischenstop 停留"},
        {Direct, "direct nonstop direkt direto"},
        {SelfTransfer, "selftransfer selfconnect virtualinterlin virtualinterlining separatetickets recheck"},
        {Segment, "segment seg leg legs slice"},
        {Airline,
         "airline flightname carrier compan operator airways fluglinie fluggesellschaft aerolinea "
         "compagn cia aerea maatschappij linia przewoznik авиакомпания havayolu maskapai 航空 航司 항공사"},
        {Flight,
         "flight flt fly flug vuelo voo voos vol volo vlucht lot рейс ucus sefer penerbangan полет 飞行 "
         "飛行 航班 便 机 편 항공"},
        {Flight | Number, "편명"},
        {Journey, "travel journey trip block trajet reise viaje viagem voyage 搭乗"},
        {Bus, "bus autobus onibus"},
        {Train, "train tren trem zug"},
        {Mode, "mode modo transport vehicle verkehrsmittel"},
        {Url, "url link href enlace"},
        {Cabin, "cabin class klass clase kabine kelas sinif класс 舱 艙 좌석"},
        {Bags, "bag bags baggage bagage bagagli luggage suitcase gepack koffer equipaje maleta багаж 行李"},
        {Bags | Hand, "carryon"},
        {Hand, "hand mano mao ручн 手提"},
        {Search,
         "search scrap crawl quer book purchas collect retriev receiv reciev fetch creat added insert "
         "access updat snapshot observ check extract quotedate quoted today found seen record captur "
         "download run asof modif logged saved pulled tracked sampled generated timestamp suche "
         "abfrage erhebung consulta busqueda recogida pesquisa coleta busca captura registro recherche "
         "releve rilev sorgu поиск сбор 抓取 获取 采集 爬取 查询 查詢 取得 记录 조회 수집 검색"},
        {History, "histor verlauf storico past snapshots observations 历史 履歴"},
        {Before, "before until till prior advance ahead lead vor bis vorlauf antes anteced antelacion "
                 "hasta ate faltan avant prima voor przed до once sebelum 提前 距"},
        {Before | Days, "daysleft leadtime dtd dbd bookinghorizon bookingwindow advancepurchase"},
        {Before | Ago, "ago"},
    };
}

} // namespace

const QHash<QString, Tags> &vocabulary()
{
    static const auto all = [] {
        QHash<QString, Tags> words;
        for (const auto &[tags, list] : wordsByMeaning()) {
            for (const QString &word : QString::fromUtf8(list).split(u' ')) {
                Tags &known = words[(word.startsWith(u'=') ? "=" : "") + folded(word)];
                known = known.with(tags);
            }
        }
        return words;
    }();
    return all;
}

} // namespace wayfare
